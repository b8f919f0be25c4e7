import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useCaseStore } from '../../../state/case';
import { hrefOf, useViewStore } from '../../../state/view';
import { caseName } from '../../../kit/words/case-name';
import { Button, IconButton } from '../../../kit/controls';
import { useLanguage, useText } from '../../../kit/words';
import type { ScreenProps } from '../../../kit/define-screen';
import { LearnScreen } from '../LearnScreen';
import { SmallCase } from '../SmallCase';
import { useArrowKeys } from '../use-arrow-keys';
import { BrazilStep } from './BrazilStep';
import { GapStep, RemedyStep } from './CostSteps';
import { CutsStep } from './CutsStep';
import { DilemmaStep } from './DilemmaStep';
import { ForesightStep } from './ForesightStep';
import styles from './Lesson.module.css';
import { text } from './text';

const STEPS = [
  {
    key: 'dilemma',
    content: (
      <SmallCase needsFuture>
        <DilemmaStep />
      </SmallCase>
    ),
  },
  {
    key: 'cuts',
    content: (
      <SmallCase needsFuture>
        <CutsStep />
      </SmallCase>
    ),
  },
  {
    key: 'foresight',
    content: (
      <SmallCase>
        <ForesightStep />
      </SmallCase>
    ),
  },
  {
    key: 'gap',
    content: (
      <SmallCase>
        <GapStep />
      </SmallCase>
    ),
  },
  {
    key: 'remedy',
    content: (
      <SmallCase>
        <RemedyStep />
      </SmallCase>
    ),
  },
  { key: 'brazil', content: <BrazilStep /> },
] as const;

const routeOf = (index: number) => `learn/lesson/${index + 1}`;

export function Lesson({ subpath }: ScreenProps) {
  const t = useText(text);
  const language = useLanguage();
  const theCase = useCaseStore(({ current }) => current);
  const navigate = useViewStore((view) => view.navigate);
  const index = Math.max(
    STEPS.findIndex((_, each) => `${each + 1}` === subpath),
    0,
  );
  function move(direction: number) {
    if (index + direction in STEPS) navigate(routeOf(index + direction));
  }
  useArrowKeys(move);
  const { key, content } = STEPS[index];
  return (
    <LearnScreen
      title={<span aria-live="polite">{t[key].title}</span>}
      lead={key === 'brazil' ? t.onBrazil : t.computedOn(caseName(theCase, language))}
    >
      <nav aria-label={t.steps} className={styles.steps}>
        <ol>
          {STEPS.map((step, each) => (
            <li key={step.key}>
              <a
                href={hrefOf(routeOf(each))}
                aria-current={each === index && 'step'}
                aria-label={`${each + 1}. ${t[step.key].name}`}
              >
                <b>{each + 1}</b> <span>{t[step.key].name}</span>
              </a>
            </li>
          ))}
        </ol>
        <IconButton
          variant="secondary"
          icon={ChevronLeft}
          label={t.back}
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
      {content}
    </LearnScreen>
  );
}
