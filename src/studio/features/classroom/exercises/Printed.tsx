import type { Case } from '../../../../engine/case';
import { withUnit } from '../../../kit/words';
import { caseName } from '../../../kit/words/case-name';
import { labelOf } from '../wording';
import styles from './Exercises.module.css';
import { Facts, Openings } from './Facts';
import { Figures, type Column } from './Figures';
import { EXERCISES, keyOf, questionsOf, type ExerciseName } from './questions';
import type { Outcome, Sheet } from './solve';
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
  /** As the handout gives it: one number, or one for each opening. */
  const datum = (name: string, unit: string, valueIn: (stage: Case, outcome: Outcome) => unknown): Column => [
    withUnit(name, unit),
    sheets.map(({ stage, outcomes }) => {
      const values = outcomes.map((outcome) => number(Number(valueIn(stage, outcome))));
      return new Set(values).size === 1 ? values[0] : values.join('; ');
    }),
  ];
  const at = (word: string, bus: string) => labelOf(word, buses.length > 1 ? bus : undefined);
  const data = [
    ...hydros.flatMap(({ id, maxStorage }, hydro) =>
      maxStorage ? [datum(t.storedIn(id), storage, (stage) => stage.hydros?.[hydro].initialStorage)] : [],
    ),
    ...buses.flatMap(({ id, demand }, bus) =>
      demand ? [datum(at(t.demand, id), power, (_, outcome) => outcome.demand[bus])] : [],
    ),
    ...thermals.map(({ id }, plant) => datum(id, price, (stage) => stage.thermals[plant].cost)),
    ...buses.flatMap(({ id }, bus) =>
      renewables.some((farm) => farm.bus === id)
        ? [datum(at(t.wind, id), power, (_, { renewable, curtailed }) => renewable[bus] + curtailed[bus])]
        : [],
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
