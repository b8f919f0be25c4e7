import type { Review } from '../solving/game-review';
import { snap } from '../solving/numbers';
import { pathCount, type ScenarioTree } from '../solving/tree-nodes';
import { useCaseFormat, useText } from '../../../kit/words';
import { listOf } from '../wording';
import { text } from './text';
import { unmet } from './unmet';

interface VerdictProps {
  tree: ScenarioTree;
  review: Review;
  /** Whether the player went back on a choice after seeing what came. */
  withHindsight: boolean;
}

/** Who spent less, what the policy first did otherwise, and where that told. */
export function Verdict({ tree, review, withHindsight }: VerdictProps) {
  const t = useText(text);
  const format = useCaseFormat(tree.theCase);
  const { stages, spent, excess, parted, decisive } = review;
  const { hydros = [] } = tree.theCase;
  const margin = format.money(Math.abs(excess));
  const paths = pathCount(tree.policies.consistent);

  function parting(stage: number) {
    const plant = review.orders.find(({ placedIn, differs }) => differs && placedIn === stage);
    const reservoir = stages[stage].kept.find(({ differs }) => differs);
    const deeds = [
      plant &&
        t.itCommitted(
          plant.name,
          format.power(plant.theirs),
          plant.runsIn > stage ? t.forStage(plant.runsIn + 1) : '',
          format.number(plant.yours),
        ),
      reservoir &&
        t.itKept(
          format.storage(reservoir.theirs),
          hydros.length > 1 ? reservoir.name : '',
          format.number(reservoir.yours),
        ),
    ].filter((deed) => deed !== undefined);
    return t.parted(stage + 1, listOf(deeds, format.language));
  }

  function telling(stage: number) {
    const { yours, theirs } = stages[stage];
    const loss = t.decisive(stage + 1, format.money(snap(yours.cost)), format.money(snap(theirs.cost)));
    return unmet(yours) > unmet(theirs) ? `${loss} ${t.leftUnmet(format.power(unmet(yours)))}` : loss;
  }

  const sentences = [
    excess === 0 ? t.tied : excess > 0 ? t.lost(margin, !withHindsight) : t.won(margin),
    parted === undefined ? excess === 0 && t.sameChoices : parting(parted),
    excess > 0 && decisive !== undefined && telling(decisive),
    withHindsight ? t.hindsight : excess < 0 && paths > 1 && t.luck(paths),
  ];
  return (
    <>
      <strong>{t.spent(format.money(spent))}</strong> {sentences.filter(Boolean).join(' ')}
    </>
  );
}
