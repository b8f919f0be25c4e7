import { Pencil, Trash2 } from 'lucide-react';
import { useId, useState } from 'react';
import { bearsOn, describeRuleOf, limitsOf, removeRule, rulesOf } from '../../../../editing';
import { isSame } from '../../../../engine/basics';
import { useCaseStore } from '../../../state/case';
import { IconButton } from '../../../kit/controls';
import { useLanguage, useText } from '../../../kit/words';
import { applyOrTell } from '../../../kit/attempt';
import type { Column } from '../sheet/sheet';
import { fieldOf, type RuleTarget } from './rule-target';
import { type HeldRule, RuleForm } from './RuleForm';
import styles from './Rules.module.css';
import { text } from './text';

interface RulesProps {
  target: RuleTarget;
  /** The series whose rules these are. */
  columns: Column[];
  onApplied(): void;
}

function heldRules(holders: { id?: string }[], columns: Column[]): HeldRule[] {
  const held = new Map<string, HeldRule>();
  for (const holder of holders) {
    for (const rule of rulesOf(holder)) {
      if (!columns.some((column) => bearsOn(holder, rule, fieldOf(column)))) continue;
      const key = JSON.stringify(rule);
      const entry = held.get(key) ?? { rule, ids: [] };
      if (holder.id !== undefined) entry.ids.push(holder.id);
      held.set(key, entry);
    }
  }
  return [...held.values()];
}

/** The rules in force, each to change or remove, and the form for one more. */
export function Rules({ target, columns, onApplied }: RulesProps) {
  const t = useText(text);
  const language = useLanguage();
  const id = useId();
  const current = useCaseStore((store) => store.current);
  const [chosen, setChosen] = useState<HeldRule>();
  const holders = target.holders(current);
  const held = heldRules(holders, columns);
  const changed = held.find(({ rule }) => isSame(rule, chosen?.rule));
  const canBeOut = columns.some((column) => limitsOf(holders[0] ?? {}).includes(fieldOf(column)));
  // Where the form opens on growth, it opens on the growth that there is.
  const shown = changed?.rule ?? (canBeOut ? undefined : held.find(({ rule }) => rule.is === 'growth')?.rule);

  const remove = ({ rule, ids }: HeldRule) =>
    applyOrTell((theCase) =>
      target.edit(theCase, (holder) => {
        if (holder.id === undefined || ids.includes(holder.id)) removeRule(holder, rule);
      }),
    );

  return (
    <>
      {held.length > 0 && (
        <section className={styles.rules} aria-labelledby={id}>
          <h3 id={id}>{t.inForce}</h3>
          <ul>
            {held.map((one) => {
              const words = describeRuleOf(one.ids, one.rule, current, language);
              return (
                <li key={JSON.stringify(one.rule)}>
                  <span>{words}</span>
                  <IconButton
                    icon={Pencil}
                    size="small"
                    label={t.changeRule(words)}
                    aria-pressed={one === changed}
                    onClick={() => setChosen(one === changed ? undefined : one)}
                  />
                  <IconButton
                    icon={Trash2}
                    size="small"
                    label={t.remove(words)}
                    onClick={() => remove(one)}
                  />
                </li>
              );
            })}
          </ul>
          <h3>{changed ? t.changing : t.another}</h3>
        </section>
      )}
      <RuleForm
        key={JSON.stringify([shown, changed])}
        {...{ target, columns, shown, changed, onApplied }}
        wordings={canBeOut ? ['out', 'from', 'until', 'growth', 'value'] : ['growth', 'value']}
        onCancel={() => setChosen(undefined)}
      />
    </>
  );
}
