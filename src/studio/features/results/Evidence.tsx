import { Download } from 'lucide-react';
import { lazy, memo, Suspense } from 'react';
import { isSmallTree } from '../../../engine/case';
import { figuresOf, signOf, type Estimate } from '../../../engine/study';
import type { Outcome } from '../../state/outcome';
import { hrefOf } from '../../state/view';
import { DIFFERENCES, simulatedPolicies } from '../../kit/analysis/simulated';
import { ChartSubject } from '../../kit/charts';
import { Button, Term } from '../../kit/controls';
import { Fold } from '../../kit/controls/Fold';
import { useCaseFormat, useText } from '../../kit/words';
import { Money } from './Answer';
import { BreakdownSection } from './breakdown/BreakdownSection';
import { CaseNotes } from './CaseNotes';
import { Charts } from './Charts';
import { Costs } from './Costs';
import { Network } from './Network';
import styles from './Results.module.css';
import { RunDetails } from './RunDetails';
import { SlackWarnings } from './SlackWarnings';
import { text } from './text';
import { RoundsChart } from './TrainingChart';
import { describeTrust } from './trust';

const Effect = lazy(async () => ({ default: (await import('./compare/Effect')).Effect }));

interface EvidenceProps {
  outcome: Outcome;
  stale: boolean;
}

/** The differences between the policies, what the intervals cover, and the ways on. */
function Summary({ outcome, stale }: EvidenceProps) {
  const { case: theCase, result } = outcome;
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const figures = result.quality === 'preview' ? {} : figuresOf(result);
  const withoutRounding = (difference?: Estimate) =>
    difference && signOf(difference, figures.planning?.mean ?? 0) === 'zero'
      ? { mean: 0, halfWidth: 0 }
      : difference;
  const exportAll = async () => (await import('./export-results')).exportResults(outcome, format.language);
  return (
    <section className={styles.summary} aria-label={t.differences}>
      {figures.gap && (
        <dl>
          {DIFFERENCES.map((name) => (
            <div key={name}>
              <dt>
                <Term name={name} />
              </dt>
              <dd data-testid={name}>
                <Money estimate={withoutRounding(figures[name])} format={format} />
              </dd>
            </div>
          ))}
        </dl>
      )}
      <p className={styles.small}>{describeTrust(result, format)}</p>
      <nav aria-label={t.next}>
        {isSmallTree(theCase) && <a href={hrefOf('learn/lesson')}>{t.lesson}</a>}
        <a href={hrefOf('analyse/report')}>{t.report}</a>
        <Button
          variant="quiet"
          size="small"
          icon={Download}
          disabled={stale || result.quality === 'preview'}
          onClick={exportAll}
        >
          {t.exportCsv}
        </Button>
      </nav>
    </section>
  );
}

/** The charts, and under them all else that stands behind the answer. It loads after that, with the charting library. */
export const Evidence = memo(function Evidence({ outcome, stale }: EvidenceProps) {
  const { case: theCase, result } = outcome;
  const { simulations, quality, rounds = [] } = result;
  const policies = simulatedPolicies(simulations).map(({ policy }) => policy);
  const simulated = quality !== 'preview' && policies.length > 0 && { theCase, simulations };
  return (
    <ChartSubject value={{ theCase, policies }}>
      <div className={styles.evidence}>
        <Charts theCase={theCase} result={result} stale={stale} />
        <Suspense>
          <Effect brief />
        </Suspense>
        <Summary outcome={outcome} stale={stale} />
        {simulated && <BreakdownSection {...simulated} />}
        {simulated && <Costs {...simulated} figures={figuresOf(result)} />}
        {simulated && theCase.buses.length > 1 && <Network {...simulated} />}
        <RunDetails outcome={outcome} as={Fold}>
          {simulated && <SlackWarnings {...simulated} minor />}
          {rounds.some(({ differences }) => differences) && <RoundsChart theCase={theCase} rounds={rounds} />}
        </RunDetails>
        <CaseNotes folded />
      </div>
    </ChartSubject>
  );
});
