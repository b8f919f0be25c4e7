import { memo } from 'react';
import type { Outcome } from '../../state/outcome';
import { figuresOf } from '../../../engine/study';
import { isSmallTree } from '../../../engine/case';
import { hasTellingCosts } from '../../kit/analysis/verdict';
import { simulatedPolicies } from '../../kit/analysis/simulated';
import { ChartSubject } from '../../kit/charts';
import { Fold } from '../../kit/controls/Fold';
import { BreakdownSection } from './breakdown/BreakdownSection';
import { CaseNotes } from './CaseNotes';
import { Costs } from './Costs';
import { Fans } from './Fans';
import { Network } from './Network';
import styles from './Results.module.css';
import { RunDetails } from './RunDetails';
import { TrainingChart } from './TrainingChart';

/** All that stands behind the answer, nearly all of it folded. It loads after it, with the charting library. */
export const Evidence = memo(function Evidence({ outcome }: { outcome: Outcome }) {
  const { case: theCase, result } = outcome;
  const { simulations, quality } = result;
  const simulated = Object.keys(simulations).length > 0 ? { theCase, simulations } : undefined;
  const policies = simulatedPolicies(simulations).map(({ policy }) => policy);
  return (
    <ChartSubject value={{ theCase, policies }}>
      <div className={styles.evidence}>
        {simulated && <Fans {...simulated} />}
        {simulated && hasTellingCosts(result) && <BreakdownSection {...simulated} />}
        {simulated && hasTellingCosts(result) && (
          <Costs {...simulated} figures={quality === 'preview' ? {} : figuresOf(result)} />
        )}
        {simulated && theCase.buses.length > 1 && <Network {...simulated} />}
        <RunDetails outcome={outcome} as={Fold}>
          {isSmallTree(theCase) && <TrainingChart theCase={theCase} result={result} />}
        </RunDetails>
        <CaseNotes folded />
      </div>
    </ChartSubject>
  );
});
