import type { Game } from '../solving/game';
import { isClose, snap } from '../solving/numbers';
import { nodesOnPath, type ScenarioTree } from '../solving/tree-nodes';
import { POLICIES } from '../../../../engine';
import { usePolicySeries } from '../../../kit/charts/series';
import { useCaseFormat, useText } from '../../../kit/words';
import { Bars } from '../Bars';
import { text } from './text';

interface ScoreProps {
  tree: ScenarioTree;
  /** The tree's path that the game follows. */
  path: number;
  game: Game;
}

const costAfter = (stages: { costSoFar: number }[], played = stages.length) =>
  snap(stages[played - 1]?.costSoFar ?? 0);

/** The player's cost beside the policies', over the stages played. */
export function Scores({ tree, path, game, played }: ScoreProps & { played: number }) {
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
      bars={bars}
      describe={format.money}
      pitch={2.6}
    />
  );
}

export function Verdict({ tree, path, game }: ScoreProps) {
  const t = useText(text);
  const format = useCaseFormat(game.theCase);
  const [yours, rival] = [costAfter(game.turns), costAfter(nodesOnPath(tree.policies.consistent, path))];
  const margin = format.money(Math.abs(yours - rival));
  return (
    <>
      <strong>{t.spent(format.money(yours))}</strong>{' '}
      {isClose(yours, rival) ? t.tied : yours > rival ? t.lost(margin) : t.won(margin)}
    </>
  );
}
