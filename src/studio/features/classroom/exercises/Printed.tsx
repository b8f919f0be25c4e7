import { caseName } from '../../../kit/words/case-name';
import styles from './Exercises.module.css';
import { Facts } from './Facts';
import { Figures, type Column } from './Figures';
import { EXERCISES, keyOf, questionsOf, type ExerciseName } from './questions';
import type { Sheet } from './solve';
import { useWording } from './use-wording';

function asked(sheet: Sheet, exercise: ExerciseName) {
  const questions = questionsOf(sheet, exercise);
  return typeof questions === 'string' ? [] : questions;
}

/** A variant's page, with no answers. */
export function Handout({ sheet }: { sheet: Sheet }) {
  const { t, format, tasks, label } = useWording(sheet);
  return (
    <article className={styles.page}>
      <header>
        <h2>
          {caseName(sheet.stage, format.language)} · {t.variant} {sheet.variant}
        </h2>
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

export function Key({ sheets }: { sheets: Sheet[] }) {
  const { t, format, number, label } = useWording(sheets[0]);
  const answers = EXERCISES.flatMap((name, index) => {
    const bySheet = sheets.map((sheet) => asked(sheet, name));
    return (bySheet.find(({ length }) => length > 0) ?? []).map((question, at): Column => [
      `${index + 1}. ${label(question)}`,
      bySheet.map((questions) => (questions.length > 0 ? number(questions[at].answer) : '–')),
    ]);
  });
  return (
    <article className={styles.page}>
      <header>
        <h2>
          {caseName(sheets[0].stage, format.language)} · {t.views.key}
        </h2>
      </header>
      <Figures
        label={t.views.key}
        columns={[[t.variant, sheets.map(({ variant }) => String(variant))], ...answers]}
      />
    </article>
  );
}
