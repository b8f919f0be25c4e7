import { conditionsOf, uncertainConditions, type Condition } from '../solving/conditions';
import { isClose, snap, sum } from '../solving/numbers';
import type { Operation } from '../solving/operation';
import { type ScenarioTree, siblingsOf } from '../solving/tree-nodes';
import { useCaseFormat, useText } from '../../../kit/words';
import { listOf } from '../wording';
import type { Moment } from './StageInPlay';
import { text } from './text';

/** What the player knows, and must decide now. */
export function Prompt({
  tree,
  path,
  game,
  stage,
  isRevealed,
}: Moment & { tree: ScenarioTree; path: number }) {
  const t = useText(text);
  const format = useCaseFormat(game.theCase);
  const { operation, commitments, keep, startStorage } = game.turns[stage];

  /** "30, 50 or 100", with their chances unless those are equal. */
  function prospects(at: number, condition: Condition) {
    const chances = new Map<string, number>();
    const amountAt = (node: Operation) => snap(conditionsOf(node)[condition]);
    for (const node of siblingsOf(tree, at, path).toSorted((a, b) => amountAt(a) - amountAt(b))) {
      const amount = (condition === 'inflow' ? format.number : format.power)(amountAt(node));
      chances.set(amount, (chances.get(amount) ?? 0) + node.probability);
    }
    const total = sum([...chances.values()]);
    const isEven = [...chances.values()].every((chance) => isClose(chance, total / chances.size));
    const amounts = [...chances].map(([amount, chance]) =>
      isEven ? amount : `${amount}\u00a0(${format.percent(chance / total, 0)})`,
    );
    return listOf(amounts, format.language, 'disjunction');
  }

  function beforeInflow() {
    const unknown = uncertainConditions(game.theCase).filter((one) => one !== 'inflow' || keep.length > 0);
    return [
      ...unknown.map((one) => t.mayBe[one](prospects(stage, one))),
      commitments.length > 0 && t.commitNow,
    ];
  }

  function afterInflow() {
    if (keep.length === 0) return [t.nothingToKeep];
    return [
      t.came(format.number(sum(operation.inflow)), format.storage(snap(sum(startStorage)))),
      stage + 1 < game.turns.length ? t.next(prospects(stage + 1, 'inflow')) : t.last,
      t.keepNow,
    ];
  }

  return (isRevealed ? afterInflow() : beforeInflow()).filter(Boolean).join(' ');
}
