import { conditionsOf, uncertainConditions, type Condition } from '../solving/conditions';
import { isOpen } from '../solving/game';
import { isClose, snap, sum } from '../solving/numbers';
import type { Operation } from '../solving/operation';
import { type ScenarioTree, siblingsOf } from '../solving/tree-nodes';
import { storesWater } from '../../../kit/analysis/quantities';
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
  const { thermals, hydros = [] } = game.theCase;
  const hasFlexible = thermals.some(({ firstStage }) => !firstStage);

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
    return {
      condition,
      amounts: listOf(amounts, format.language, 'disjunction'),
      isSure: chances.size === 1,
    };
  }

  function beforeInflow() {
    const coming = uncertainConditions(game.theCase)
      .filter((one) => one !== 'inflow' || hydros.length > 0)
      .map((one) => prospects(stage, one));
    return [
      ...coming.map(({ condition, amounts, isSure }) => (isSure ? t.willBe : t.mayBe)[condition](amounts)),
      commitments.some(isOpen) && (coming.every(({ isSure }) => isSure) ? t.commitNow : t.commitBlind),
      !hasFlexible && t.noFlexible,
    ];
  }

  function outlook() {
    if (stage + 1 === game.turns.length) return t.last;
    const { amounts, isSure } = prospects(stage + 1, 'inflow');
    return (isSure ? t.nextWillBe : t.nextMayBe)(amounts);
  }

  function afterInflow() {
    const rest = hasFlexible ? t.flexibleCover : t.noFlexible;
    if (!hydros.some(storesWater)) return [t.nothingToKeep, rest];
    const came = t.came(format.number(sum(operation.inflow)), format.storage(snap(sum(startStorage))));
    if (keep.some(isOpen)) return [came, outlook(), t.keepNow, rest];
    const left = format.storage(snap(sum(operation.storage)));
    return [came, snap(sum(operation.spilled)) > 0 ? t.overflows(left) : t.noChoice(left)];
  }

  return (isRevealed ? afterInflow() : beforeInflow()).filter(Boolean).join(' ');
}
