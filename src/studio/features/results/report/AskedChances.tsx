import type { Case } from '../../../../engine/case';
import { fanOf, type Simulation } from '../../../../engine/study';
import { ChanceFinding } from '../../../kit/analysis/chances/ChanceFinding';
import { keyOf, useQuestions, withinStages, type Question } from '../../../kit/analysis/chances/questions';
import { text } from '../../../kit/analysis/chances/text';
import { usePathValues } from '../../../kit/analysis/chances/use-path-values';
import { Section } from '../../../kit/controls';
import { useCaseFormat, useText } from '../../../kit/words';
import { Captioned } from './Captioned';

interface AskedProps {
  theCase: Case;
  simulation: Simulation;
  caption: string;
}

function Asked({ theCase, simulation, caption, question }: AskedProps & { question: Question }) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const { values } = usePathValues({ simulation, name: question.name });
  if (!values) return <p role="status">{t.reading}</p>;
  const threshold = withinStages(question.threshold, values.values.length);
  return (
    <Captioned caption={caption}>
      <ChanceFinding question={{ ...question, threshold }} values={values} format={format} />
    </Captioned>
  );
}

/** The levels that the user set on fans, for as long as the case has those fans. */
export function AskedChances(props: AskedProps) {
  const t = useText(text);
  const questions = Object.values(useQuestions()).filter(
    ({ name, isInReport }) => isInReport && fanOf(props.theCase, props.simulation, name),
  );
  if (questions.length === 0) return null;
  return (
    <Section title={t.title}>
      {questions.map((question) => (
        <Asked key={keyOf(question.name)} {...props} question={question} />
      ))}
    </Section>
  );
}
