import { type SubmitEvent, useState } from 'react';
import { describeEvery, describeRefusal, notANumber, stagesInYear, type Rule } from '../../../../editing';
import { InputError, orRefusal, refuse, tidy, type Problem } from '../../../../engine/basics';
import { baseOf, stagesPerYear } from '../../../../engine/case';
import { parseNumber, spellNumber } from '../../../../files/number';
import { withoutPercent } from '../../../../files/percent';
import { useCaseStore } from '../../../state/case';
import { Button, Notice, Row, Select } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { attempt } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import { type Column, parseCell, resolveShare } from '../sheet/sheet';
import { fieldOf, type RuleTarget } from './rule-target';
import { text } from './text';
import { applyWorded, wordRule, type WordedRule, type Wording } from './wording';

const NO_END = 0;

/** A rule, and the items that have it. */
export interface HeldRule {
  rule: Rule;
  ids: string[];
}

interface RuleFormProps {
  target: RuleTarget;
  /** The series on offer. */
  columns: Column[];
  wordings: Wording[];
  /** What the form starts from. */
  shown?: Rule;
  /** The rule that is being changed, and not added. */
  changed?: HeldRule;
  onApplied(): void;
  onCancel(): void;
}

/** A date of service, an outage, growth or a spell, said in a few words. */
export function RuleForm({ target, columns, wordings, shown, changed, onApplied, onCancel }: RuleFormProps) {
  const t = useText(text);
  const current = useCaseStore((store) => store.current);
  const format = useCaseFormat(current);
  const { language } = format;
  const [worded, setWorded] = useState<WordedRule>({
    wording: wordings[0],
    field: fieldOf(columns[0]),
    from: 1,
    to: 1,
    every: stagesPerYear(current) ?? 1,
    ...(shown && wordRule(shown)),
  });
  const [typed, setTyped] = useState(() => {
    if (!shown || shown.is === 'outage') return '';
    return spellNumber(shown.is === 'growth' ? tidy(100 * shown.rate) : shown.value, language);
  });
  const [problems, setProblems] = useState<Problem[]>([]);

  const { wording, field, from, to, every } = worded;
  const set = (part: Partial<WordedRule>) => setWorded({ ...worded, ...part });
  const column = columns.find((one) => fieldOf(one) === field) ?? columns[0];
  const hasAmount = wording === 'growth' || wording === 'value';
  // A rule may lie beyond the horizon.
  const stages = [
    ...new Set([...Array.from({ length: current.horizon.stages }, (_, at) => at + 1), from, to ?? 1]),
  ]
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: format.stage(value - 1) }));
  const steps = [...new Set([stagesInYear(current) ?? 1, 1, every])];

  function readAmount(row: number): number {
    if (wording === 'value') {
      const value = orRefusal(() =>
        resolveShare(parseCell(typed, { ...column, optional: false }, language), current, row, column),
      );
      if (value instanceof InputError) throw new InputError([{ ...value.problems[0], path: [field] }]);
      return Number(value);
    }
    const percent = parseNumber(withoutPercent(typed), language) ?? refuse(notANumber(typed));
    return percent > -100 ? tidy(percent / 100) : refuse({ en: text.en.tooLow, pt: text.pt.tooLow });
  }

  function apply(event: SubmitEvent) {
    event.preventDefault();
    let refused = attempt((theCase) =>
      target.edit(theCase, (holder, row) => {
        if (changed && holder.id !== undefined && !changed.ids.includes(holder.id)) return;
        applyWorded(holder, worded, hasAmount ? readAmount(row) : 0, changed?.rule);
      }),
    );
    if (refused.length === 0 && useCaseStore.getState().current === current) {
      const isEmpty = target.holders(current).every((holder) => !baseOf(Reflect.get(holder, field) ?? 0));
      const why = wording === 'growth' && isEmpty ? 'nothingToGrow' : 'unchanged';
      refused = [{ path: [], message: { en: text.en[why], pt: text.pt[why] } }];
    }
    setProblems(refused);
    if (refused.length === 0) onApplied();
  }

  return (
    <form className={styles.dated} aria-label={t.overTime} onSubmit={apply}>
      <div className={styles.pairs}>
        <Select
          label={t.change}
          options={wordings.map((value) => ({ value, label: t.wordings[value] }))}
          value={wording}
          onChange={(next) => set({ wording: next })}
        />
        {hasAmount && columns.length > 1 && (
          <Select
            label={t.field}
            options={columns.map((one) => ({ value: fieldOf(one), label: one.title }))}
            value={field}
            onChange={(next) => set({ field: next })}
          />
        )}
        {hasAmount && (
          <label className={styles.labelled}>
            <span>{wording === 'value' ? t.value : t.growth(describeEvery(every, current, language))}</span>
            <input
              value={typed}
              placeholder={wording === 'value' ? column.unit : undefined}
              aria-invalid={problems.length > 0}
              onChange={({ target }) => setTyped(target.value)}
            />
          </label>
        )}
        {wording === 'growth' && steps.length > 1 && (
          <Select
            label={t.step}
            options={steps.map((value) => ({ value, label: format.stages(value) }))}
            value={every}
            onChange={(next) => set({ every: next })}
          />
        )}
      </div>
      {wording === 'growth' ? (
        <p className={styles.explanation}>{t.growthNote(format.stage(every))}</p>
      ) : (
        <div className={styles.pairs}>
          {wording !== 'until' && (
            <Select
              label={t.from}
              options={stages}
              value={from}
              onChange={(stage) => set({ from: stage, to: to && Math.max(stage, to) })}
            />
          )}
          {wording !== 'from' && (
            <Select
              label={t.until}
              options={[...stages, { value: NO_END, label: t.noEnd }]}
              value={to ?? NO_END}
              onChange={(stage) => set({ from: Math.min(stage || from, from), to: stage || undefined })}
            />
          )}
        </div>
      )}
      {problems.length > 0 && <Notice tone="error">{describeRefusal(problems)[language]}</Notice>}
      <Row>
        <Button type="submit" variant="primary">
          {t.apply}
        </Button>
        {changed && <Button onClick={onCancel}>{t.cancel}</Button>}
      </Row>
    </form>
  );
}
