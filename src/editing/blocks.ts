import { tidy, setAt } from '../engine/basics';
import {
  type Case,
  type Horizon,
  type LoadBlock,
  type Series,
  cyclic,
  isDated,
  mapSeries,
  seriesEntries,
  itemsOf,
  asRuled,
  stageValues,
} from '../engine/case';

// Load blocks come and go with their shares adding up to 1, and with every list of factors in step.

type FactorMap = (
  factors: Series[] | undefined,
  list: 'buses' | 'renewables',
  id: string,
) => Series[] | undefined;

function withBlocks(theCase: Case, blocks: LoadBlock[] | undefined, map: FactorMap): Case {
  let changed = setAt(theCase, ['horizon', 'blocks'], blocks);
  for (const list of ['buses', 'renewables'] as const) {
    const items = theCase[list]?.map((item) =>
      setAt(item, ['blockFactors'], map(item.blockFactors, list, item.id)),
    );
    changed = setAt(changed, [list], items);
  }
  return changed;
}

/** A block keeps its factors by its id, and a new one has factors of 1. */
export function replaceBlocks(theCase: Case, blocks: LoadBlock[]): Case {
  const places = blocks.map(({ id }) => theCase.horizon.blocks?.findIndex((block) => block.id === id) ?? -1);
  return withBlocks(theCase, blocks, (factors) => factors && places.map((place) => factors[place] ?? 1));
}

/** The blocks and factors that `source` has. */
export function copyBlocks(theCase: Case, source: Case): Case {
  return withBlocks(
    theCase,
    source.horizon.blocks,
    (_, list, id) => itemsOf(source, list).find((item) => item.id === id)?.blockFactors,
  );
}

/** Splits the last block in two halves, which changes no result until their factors differ. */
export function addBlock(theCase: Case, id: string): Case {
  const blocks = theCase.horizon.blocks ?? [];
  const last = cyclic(blocks, -1);
  const share = mapSeries(last.share, (value) => value / 2);
  return withBlocks(
    theCase,
    [...blocks.slice(0, -1), { ...last, share }, { id, share }],
    (factors) => factors && [...factors, cyclic(factors, -1)],
  );
}

function sum(one: Series, other: Series, horizon: Horizon): Series {
  const size = (series: Series) => (isDated(series) ? Infinity : seriesEntries(series).length);
  const [short, long] = size(one) <= size(other) ? [one, other] : [other, one];
  const fits = size(short) === 1 || (Array.isArray(long) && long.length % size(short) === 0);
  if (fits && !asRuled(long).growth)
    return mapSeries(long, (value, index) => tidy(value + cyclic(seriesEntries(short), index)));
  // No one rule says the sum of two.
  const added = stageValues(short, horizon);
  return { byStage: stageValues(long, horizon).map((value, stage) => tidy(value + added[stage])) };
}

/** Sets one block's share, and gives the last of the others what is left. */
export function withShare(theCase: Case, index: number, share: Series): Case {
  const blocks = (theCase.horizon.blocks ?? []).map((block, at) =>
    at === index ? { ...block, share } : block,
  );
  const heir = blocks.findLastIndex((_, at) => at !== index);
  if (heir >= 0) {
    const taken = blocks.reduce<Series>(
      (total, block, at) => (at === heir ? total : sum(total, block.share, theCase.horizon)),
      0,
    );
    blocks[heir] = { ...blocks[heir], share: mapSeries(taken, (value) => Number((1 - value).toFixed(12))) };
  }
  return setAt(theCase, ['horizon', 'blocks'], blocks);
}

/** The hours of the deleted blocks go to the last that stays. With only one left, the case has no blocks. */
export function deleteBlocks(theCase: Case, ids: ReadonlySet<string>): Case {
  const { blocks = [] } = theCase.horizon;
  const kept = blocks.filter(({ id }) => !ids.has(id));
  if (kept.length < 2) return withBlocks(theCase, undefined, () => undefined);
  const heir = cyclic(kept, -1);
  const share = blocks
    .filter(({ id }) => ids.has(id))
    .reduce((total, block) => sum(total, block.share, theCase.horizon), heir.share);
  return replaceBlocks(theCase, kept.with(-1, { ...heir, share }));
}
