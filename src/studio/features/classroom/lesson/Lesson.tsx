import { ChevronLeft, ChevronRight, RotateCcw } from 'lucide-react';
import { hrefOf, useViewStore } from '../../../state/view';
import { Button, IconButton } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import type { ScreenProps } from '../../../kit/define-screen';
import { LearnScreen } from '../LearnScreen';
import { useArrowKeys } from '../use-arrow-keys';
import { BrazilStep } from './BrazilStep';
import { GapStep, RemedyStep } from './CostSteps';
import { CutsStep } from './CutsStep';
import { DilemmaStep } from './DilemmaStep';
import { LESSON_PLACE, UNCHANGED, useChanges } from './store';
import { ForesightStep } from './ForesightStep';
import styles from './Lesson.module.css';
import { text } from './text';

const STEPS = [
  { key: 'dilemma', Step: DilemmaStep },
  { key: 'cuts', Step: CutsStep },
  { key: 'foresight', Step: ForesightStep },
  { key: 'gap', Step: GapStep },
  { key: 'remedy', Step: RemedyStep },
  { key: 'brazil', Step: BrazilStep },
] as const;

const routeOf = (index: number) => `learn/lesson/${index + 1}`;

export function Lesson({ subpath }: ScreenProps) {
  const t = useText(text);
  const presenter = useViewStore((view) => view.presenter);
  const index = Math.max(
    STEPS.findIndex((_, each) => `${each + 1}` === subpath),
    0,
  );
  const { key, Step } = STEPS[index];
  const pager = <Pager index={index} />;
  return (
    // On a projector the pager goes beside the title, and leaves its row to the drawings.
    <LearnScreen
      place={LESSON_PLACE}
      title={<span aria-live="polite">{t[key].title}</span>}
      actions={presenter && pager}
    >
      {!presenter && pager}
      <Step />
    </LearnScreen>
  );
}

function Pager({ index }: { index: number }) {
  const t = useText(text);
  const navigate = useViewStore((view) => view.navigate);
  const isChanged = useChanges(
    ({ spread, flexibleCost }) => spread !== UNCHANGED.spread || flexibleCost !== UNCHANGED.flexibleCost,
  );
  function move(direction: number) {
    if (index + direction in STEPS) navigate(routeOf(index + direction));
  }
  useArrowKeys(move);
  return (
    <nav aria-label={t.steps} className={styles.steps}>
      <ol>
        {STEPS.map(({ key }, each) => (
          <li key={key}>
            <a
              href={hrefOf(routeOf(each))}
              aria-current={each === index && 'step'}
              aria-label={`${each + 1}. ${t[key].name}`}
            >
              <b>{each + 1}</b> <span>{t[key].name}</span>
            </a>
          </li>
        ))}
      </ol>
      <Button
        variant="quiet"
        icon={RotateCcw}
        className={styles.reset}
        title={t.resetHint}
        data-changed={isChanged}
        onClick={() => useChanges.setState(UNCHANGED, true)}
      >
        <span>{t.reset}</span>
      </Button>
      <IconButton
        variant="secondary"
        icon={ChevronLeft}
        label={t.back}
        className={styles.back}
        aria-disabled={index === 0}
        aria-keyshortcuts="ArrowLeft"
        onClick={() => move(-1)}
      />
      <Button
        variant="primary"
        aria-disabled={index === STEPS.length - 1}
        aria-keyshortcuts="ArrowRight"
        onClick={() => move(1)}
      >
        {t.next} <ChevronRight aria-hidden />
      </Button>
    </nav>
  );
}
