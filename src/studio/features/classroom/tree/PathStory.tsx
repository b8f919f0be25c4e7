import { conditionsOf } from '../solving/conditions';
import { snap } from '../solving/numbers';
import {
  nodeIndices,
  nodesOnPath,
  pathCount,
  pathThrough,
  type ScenarioTree,
  siblingsOf,
} from '../solving/tree-nodes';
import type { PolicyName } from '../../../../engine/study';
import { usePolicySeries } from '../../../kit/charts/series';
import { Columns, Section } from '../../../kit/controls';
import { SystemPicture } from '../../../kit/system/SystemPicture';
import { useCaseFormat, useText } from '../../../kit/words';
import shared from '../Classroom.module.css';
import { OpeningPicker } from '../OpeningPicker';
import { text as sharedText } from '../text';
import { useConditions } from '../use-conditions';
import { text } from './text';
import styles from './Tree.module.css';

interface PathStoryProps {
  tree: ScenarioTree;
  policies: PolicyName[];
  path: number;
  onPick(path: number): void;
}

/** One path, stage by stage, under each policy. */
export function PathStory({ tree, policies, path, onPick }: PathStoryProps) {
  const t = { ...useText(sharedText), ...useText(text) };
  const { theCase, branches } = tree;
  const format = useCaseFormat(theCase);
  const { uncertain, title } = useConditions(theCase);
  const seriesOf = usePolicySeries();
  const { planning } = tree.policies;
  const ends = policies.map((policy) => nodesOnPath(tree.policies[policy], path)[branches.length - 1]);
  const costs = policies.map(
    (policy, index) => `${seriesOf(policy).label}: ${t.onThisPath(format.money(ends[index].costSoFar))}.`,
  );
  return (
    <Section
      title={t.follow(path + 1, pathCount(planning))}
      lead={
        <span role="status">
          {t.chance(format.percent(ends[0].probability))}{' '}
          <span data-testid="path-costs">{costs.join(' ')}</span>
        </span>
      }
    >
      <div className={styles.story}>
        {nodeIndices(planning, path).map((node, stage) => {
          const opening = node % branches[stage];
          return (
            <div key={stage} className={styles.chapter}>
              <header>
                <h3>{format.stage(stage)}</h3>
                {branches[stage] > 1 && (
                  <OpeningPicker
                    theCase={theCase}
                    stage={stage}
                    openings={siblingsOf(tree, stage, path).map(conditionsOf)}
                    value={opening}
                    onChange={(other) => onPick(pathThrough(planning, stage, node - opening + other, path))}
                  />
                )}
                {branches[stage] > 1 && uncertain.length > 1 && <small>{title}</small>}
              </header>
              <Columns min={22}>
                {policies.map((policy) => {
                  const operation = tree.policies[policy].stages[stage][node];
                  return (
                    <div key={policy}>
                      <h4>
                        <span style={{ color: seriesOf(policy).color }}>{seriesOf(policy).label}</span>{' '}
                        {t.stageCost(format.money(snap(operation.cost)))}
                      </h4>
                      <SystemPicture compact {...{ theCase, stage, operation }} />
                      {operation.usesSlack && <p className={styles.warning}>{t.usesSlack}</p>}
                    </div>
                  );
                })}
              </Columns>
            </div>
          );
        })}
      </div>
      {Boolean(theCase.hydros?.length) && <p className={shared.aside}>{t.atTheEnd}</p>}
    </Section>
  );
}
