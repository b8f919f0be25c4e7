import type { Case } from '../../../../engine/case';
import { withUnit } from '../../../kit/words';
import { caseName } from '../../../kit/words/case-name';
import { labelOf } from '../wording';
import styles from './Exercises.module.css';
import { Facts, Openings } from './Facts';
import { Figures, type Column } from './Figures';
import { EXERCISES, keyOf, questionsOf, type ExerciseName } from './questions';
import type { Sheet } from './solve';
import { useWording } from './use-wording';

function asked(sheet: Sheet, exercise: ExerciseName) {
  const questions = questionsOf(sheet, exercise);
  return typeof questions === 'string' ? [] : questions;
}

function Title({ sheet, children }: { sheet: Sheet; children: string }) {
  const { t, format } = useWording(sheet);
  return (
    <h2>
      {caseName(sheet.stage, format.language)} · {children} <small>{t.mark(sheet.mark)}</small>
    </h2>
  );
}

/** A variant's page, with no answers. */
export function Handout({ sheet }: { sheet: Sheet }) {
  const { t, tasks, label } = useWording(sheet);
  return (
    <article className={styles.page}>
      <header>
        <Title sheet={sheet}>{`${t.variant} ${sheet.variant}`}</Title>
        <p className={styles.blank}>{t.student}</p>
      </header>
      <Facts sheet={sheet} />
      {EXERCISES.filter((name) => asked(sheet, name).length > 0).map((name) => (
        <div key={name} className={styles.task}>
          <h3>
            {EXERCISES.indexOf(name) + 1}. {t.titles[name]}
          </h3>
          <p>{tasks[name]}</p>
          <div className={styles.blanks}>
            {asked(sheet, name).map((question) => (
              <p key={keyOf(question)} className={styles.blank}>
                {label(question)}
              </p>
            ))}
          </div>
        </div>
      ))}
    </article>
  );
}

/** The answers, and the data that each variant drew, to hold against a student's page. */
export function Key({ sheets }: { sheets: Sheet[] }) {
  const { t, format, number, label } = useWording(sheets[0]);
  const answers = EXERCISES.flatMap((name, index) => {
    const bySheet = sheets.map((sheet) => asked(sheet, name));
    return (bySheet.find(({ length }) => length > 0) ?? []).map((question, at): Column => [
      `${index + 1}. ${label(question)}`,
      bySheet.map((questions) => (questions.length > 0 ? number(questions[at].answer) : '–')),
    ]);
  });
  const { storage, power, price } = format.units;
  const { hydros = [], buses, thermals, renewables = [] } = sheets[0].stage;
  const datum = (name: string, unit: string, valueIn: (stage: Case) => unknown): Column[] => {
    const values = sheets.map(({ stage }) => Number(valueIn(stage)));
    return values.some(Boolean) ? [[withUnit(name, unit), values.map(number)]] : [];
  };
  const data = [
    ...hydros.flatMap(({ id }, at) =>
      datum(t.storedIn(id), storage, (stage) => stage.hydros?.[at].initialStorage),
    ),
    ...buses.flatMap(({ id }, at) =>
      datum(labelOf(t.demand, buses.length > 1 ? id : undefined), power, (stage) => stage.buses[at].demand),
    ),
    ...thermals.flatMap(({ id }, at) => datum(id, price, (stage) => stage.thermals[at].cost)),
    ...renewables.flatMap(({ id }, at) =>
      datum(labelOf(t.wind, id), power, (stage) => stage.renewables?.[at].available),
    ),
  ];
  const variants: Column = [t.variant, sheets.map(({ variant }) => String(variant))];
  return (
    <article className={`${styles.page} ${styles.key}`}>
      <header>
        <Title sheet={sheets[0]}>{t.views.key}</Title>
      </header>
      <p>{t.onlyFor(sheets[0].mark)}</p>
      <Figures label={t.views.key} columns={[variants, ...answers]} />
      <h3>{t.data}</h3>
      <Figures label={t.data} columns={[variants, ...data]} />
      <h3>{t.inEveryVariant}</h3>
      <Openings sheet={sheets[0]} rainAlone />
    </article>
  );
}
