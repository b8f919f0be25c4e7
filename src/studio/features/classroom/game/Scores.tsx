import type { Game } from '../solving/game';
import { snap } from '../solving/numbers';
import { nodesOnPath, type ScenarioTree } from '../solving/tree-nodes';
import { POLICIES } from '../../../../engine/study';
import { usePolicySeries } from '../../../kit/charts/series';
import { useCaseFormat, useText } from '../../../kit/words';
import { Bars } from '../Bars';
import { text } from './text';

interface ScoreProps {
  tree: ScenarioTree;
  /** The tree's path that the game follows. */
  path: number;
  game: Game;
  played: number;
}

const costAfter = (stages: { costSoFar: number }[], played: number) => snap(stages[played - 1].costSoFar);

/** The player's cost beside the policies', over the stages played. */
export function Scores({ tree, path, game, played }: ScoreProps) {
  const t = useText(text);
  const format = useCaseFormat(game.theCase);
  const seriesOf = usePolicySeries();
  const bars = [
    { label: t.you, color: 'var(--ink)', value: costAfter(game.turns, played) },
    ...POLICIES.map((policy) => ({
      ...seriesOf(policy),
      value: costAfter(nodesOnPath(tree.policies[policy], path), played),
    })),
  ];
  return (
    <Bars
      title={played < game.turns.length ? t.soFar : t.total}
      note={t.fairness}
      bars={bars}
      describe={format.money}
      pitch={2.3}
    />
  );
}
