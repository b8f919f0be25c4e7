import { CircleCheck, CircleX } from 'lucide-react';
import { useId } from 'react';
import { Button, Disclosure } from '../../../kit/controls';
import styles from './Exercises.module.css';
import { EXERCISES, keyOf, mark, questionsOf, type ExerciseName, type Question } from './questions';
import { Solution } from './Solution';
import type { Sheet } from './solve';
import { type Attempt, useExerciseStore } from './store';
import { useWording } from './use-wording';

export function Exercise({ sheet, name }: { sheet: Sheet; name: ExerciseName }) {
  const { t, tasks, label, unitOf } = useWording(sheet);
  const id = useId();
  const attempts = useExerciseStore(({ answers }) => answers);
  const questions = questionsOf(sheet, name);
  const heading = (
    <h2 id={id}>
      {EXERCISES.indexOf(name) + 1}. {t.titles[name]}
    </h2>
  );
  if (typeof questions === 'string') {
    return (
      <div className={styles.exercise}>
        {heading}
        <p className={styles.quiet}>{t.missing[questions]}</p>
      </div>
    );
  }

  const placeOf = (question: Question) => `${sheet.variant}:${keyOf(question)}`;
  const attemptAt = (question: Question): Attempt => attempts[placeOf(question)] ?? { typed: '' };
  const note = (question: Question, attempt: Attempt) =>
    useExerciseStore.setState(({ answers }) => ({ answers: { ...answers, [placeOf(question)]: attempt } }));

  function field(question: Question, index: number) {
    const { typed, checked } = attemptAt(question);
    const verdict = checked === sheet.mark ? mark(question, typed, unitOf(question.asks)) : undefined;
    const Icon = verdict === 'right' ? CircleCheck : CircleX;
    return (
      <div key={index} className={styles.question} data-right={verdict && verdict === 'right'}>
        <label htmlFor={`${id}-${index}`}>{label(question)}</label>
        <input
          id={`${id}-${index}`}
          value={typed}
          autoComplete="off"
          // A phone's number pad has no minus sign.
          inputMode={question.asks === 'slope' ? undefined : 'decimal'}
          aria-invalid={verdict && verdict !== 'right'}
          aria-describedby={`${id}-${index}-verdict`}
          onChange={({ target }) => note(question, { typed: target.value })}
        />
        <p id={`${id}-${index}-verdict`} role="status">
          {verdict && (
            <>
              <Icon aria-hidden />
              <span className="visually-hidden">{label(question)}: </span>
              {t.verdicts[verdict]}
            </>
          )}
        </p>
      </div>
    );
  }

  return (
    <form
      className={styles.exercise}
      aria-labelledby={id}
      onSubmit={(event) => {
        event.preventDefault();
        const answered = questions.filter((question) => attemptAt(question).typed.trim());
        for (const question of answered.length > 0 ? answered : questions)
          note(question, { ...attemptAt(question), checked: sheet.mark });
      }}
    >
      {heading}
      <p>{tasks[name]}</p>
      {questions.map(field)}
      <Button type="submit" variant="primary">
        {t.check}
      </Button>
      <div>
        <Disclosure summary={t.hint}>
          <p className={styles.solution}>{t.hints[name]}</p>
        </Disclosure>
        <Disclosure summary={t.solution}>
          <Solution sheet={sheet} exercise={name} />
        </Disclosure>
      </div>
    </form>
  );
}
