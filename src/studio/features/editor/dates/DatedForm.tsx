import { type SubmitEvent, useState } from 'react';
import { describeRefusal, notANumber, SERVICE_FIELDS, type Field, type Spell } from '../../../../editing';
import { InputError, refuse, type Problem } from '../../../../engine/basics';
import { stagesPerYear, type ListName } from '../../../../engine/case';
import { parseNumber } from '../../../../files/number';
import { useCaseStore } from '../../../state/case';
import { Button, Notice, Row, Select } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { attempt } from '../../../kit/attempt';
import styles from '../Editor.module.css';
import type { Column } from '../sheet/sheet';
import { useEarlier } from '../use-earlier';
import { type DatedEdit, editOverTime } from './dated-edit';
import { Outages } from './Outages';
import { text } from './text';

interface DatedFormProps {
  list: ListName;
  ids: ReadonlySet<string>;
  /** The series on offer. */
  columns: Column[];
  onApplied(): void;
}

/** Dates of service, growth and spells, said in a few words and written into the case as dated values. */
export function DatedForm({ list, ids, columns, onApplied }: DatedFormProps) {
  const t = useText(text);
  const current = useCaseStore((store) => store.current);
  const earlier = useEarlier();
  const format = useCaseFormat(current);
  const hasService = columns.some(({ key }) => SERVICE_FIELDS[list].some((field) => field === key));
  const changes: DatedEdit['change'][] = hasService
    ? ['out', 'from', 'until', 'growth', 'value']
    : ['growth', 'value'];
  const stages = [...Array(current.horizon.stages).keys()].map((value) => ({
    value,
    label: format.stage(value),
  }));
  const yearly = stagesPerYear(current) !== undefined;

  const [change, setChange] = useState(changes[0]);
  const [column, setColumn] = useState(columns[0]);
  const [[first, last], setSpell] = useState<Spell>([0, 0]);
  const [typed, setTyped] = useState('');
  const [problems, setProblems] = useState<Problem[]>([]);
  const hasAmount = change === 'growth' || change === 'value';

  function readAmount(): number {
    const number = change === 'growth' ? typed.replace(/%\s*$/, '') : typed;
    const amount = parseNumber(number.trim(), format.language);
    if (amount === undefined) throw new InputError([{ path: [column.key], message: notANumber(number) }]);
    return change === 'growth' && amount <= -100
      ? refuse({ en: text.en.tooLow, pt: text.pt.tooLow })
      : amount;
  }

  function apply(event: SubmitEvent) {
    event.preventDefault();
    const field = column.key as Field;
    let refused = attempt((theCase) =>
      editOverTime(
        theCase,
        list,
        ids,
        {
          change,
          field,
          spell: [first, last],
          amount: hasAmount ? readAmount() : 0,
        },
        earlier,
      ),
    );
    if (refused.length === 0 && useCaseStore.getState().current === current)
      refused = [{ path: [], message: { en: text.en.unchanged, pt: text.pt.unchanged } }];
    setProblems(refused);
    if (refused.length === 0) onApplied();
  }

  return (
    <form className={styles.dated} aria-label={t.overTime} onSubmit={apply}>
      <div className={styles.pairs}>
        <Select
          label={t.change}
          options={changes.map((value) => ({ value, label: t.changes[value] }))}
          value={change}
          onChange={setChange}
        />
        {hasAmount && columns.length > 1 && (
          <Select
            label={t.field}
            options={columns.map(({ key, title }) => ({ value: key, label: title }))}
            value={column.key}
            onChange={(key) => setColumn(columns.find((other) => other.key === key) ?? column)}
          />
        )}
        {hasAmount && (
          <label className={styles.labelled}>
            <span>{change === 'value' ? t.value : yearly ? t.yearly : t.byStage}</span>
            <input
              value={typed}
              placeholder={change === 'value' ? column.unit : undefined}
              aria-invalid={problems.length > 0}
              onChange={({ target }) => setTyped(target.value)}
            />
          </label>
        )}
      </div>
      {change === 'growth' ? (
        <p className={styles.explanation}>{t.growthNote(yearly)}</p>
      ) : (
        <div className={styles.pairs}>
          {change !== 'until' && (
            <Select
              label={t.from}
              options={stages}
              value={first}
              onChange={(stage) => setSpell([stage, Math.max(stage, last)])}
            />
          )}
          {change !== 'from' && (
            <Select
              label={t.until}
              options={stages}
              value={last}
              onChange={(stage) => setSpell([Math.min(stage, first), stage])}
            />
          )}
        </div>
      )}
      {problems.length > 0 && <Notice tone="error">{describeRefusal(problems)[format.language]}</Notice>}
      <Row>
        <Button type="submit" variant="primary">
          {t.apply}
        </Button>
      </Row>
      {hasService && <Outages list={list} ids={ids} />}
    </form>
  );
}
