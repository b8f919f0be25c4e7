import { AmbiguousInput, type ReadOptions } from '../../../files/ambiguity';
import { describeProblem, type InputError } from '../../../engine/basics';
import { Button, Notice, Row } from '../controls';
import { useLanguage } from '../words';
import styles from './Refusal.module.css';

interface RefusalProps {
  title: string;
  error: InputError;
  /** Called with the user's choice, where the input could be read in more than one way. */
  onAnswer?(options: ReadOptions): void;
}

export function Refusal({ title, error, onAnswer }: RefusalProps) {
  const language = useLanguage();
  const question = error instanceof AmbiguousInput ? error.question : undefined;
  return (
    <Notice tone={question ? 'warning' : 'error'} title={title}>
      <ul className={styles.problems}>
        {error.problems.map((problem, index) => (
          <li key={index}>{describeProblem(problem, language)}</li>
        ))}
      </ul>
      {question && (
        <Row>
          {question.choices.map(({ value, label }) => (
            <Button key={value} size="small" onClick={() => onAnswer?.({ [question.option]: value })}>
              {label[language]}
            </Button>
          ))}
        </Row>
      )}
    </Notice>
  );
}
