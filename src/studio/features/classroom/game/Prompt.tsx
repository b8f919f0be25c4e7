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
  const amountOf = (node: Operation, condition: Condition) =>
    (condition === 'inflow' ? format.number : format.power)(snap(conditionsOf(node)[condition]));

  /** "30, 50 or 100", with their chances unless those are equal. */
  function prospects(
    at: number,
    condition: Condition,
    describe = (node: Operation) => amountOf(node, condition),
  ) {
    const chances = new Map<string, number>();
    const sizeOf = (node: Operation) => conditionsOf(node)[condition];
    for (const node of siblingsOf(tree, at, path).toSorted((a, b) => sizeOf(a) - sizeOf(b)))
      chances.set(describe(node), (chances.get(describe(node)) ?? 0) + node.probability);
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

  /** The policies know which wind comes with which rain, so the player must too. */
  function tellOpenings([first, ...others]: Condition[]) {
    if (others.length === 0) return t.mayBe[first](prospects(stage, first).amounts);
    const describe = (node: Operation) => {
      const [main, ...rest] = [first, ...others].map((one) => t.bringing[one](amountOf(node, one)));
      return t.together(main, listOf(rest, format.language));
    };
    return t.mayBring(prospects(stage, first, describe).amounts);
  }

  function beforeInflow() {
    const coming = uncertainConditions(game.theCase)
      .filter((one) => one !== 'inflow' || hydros.length > 0)
      .map((one) => prospects(stage, one));
    const unsure = coming.filter(({ isSure }) => !isSure).map(({ condition }) => condition);
    return [
      ...coming.map(({ condition, amounts, isSure }) => isSure && t.willBe[condition](amounts)),
      unsure.length > 0 && tellOpenings(unsure),
      commitments.some(isOpen) && (unsure.length > 0 ? t.commitBlind : t.commitNow),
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
