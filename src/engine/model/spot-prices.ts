import type { Dispatch } from './dispatch';
import type { LoadBlock } from './markets';
import { withoutPenalty, type RealPrices } from './real-prices';

/** Takes the penalties out of a dispatch's `blockPrices`, and finds their means over the stage. */
export function finishSpotPrices(
  real: RealPrices,
  blocks: LoadBlock[],
  { blockPrices, spotPrice }: Dispatch,
): void {
  const buses = spotPrice.length;
  spotPrice.fill(0);
  for (let block = 0, at = 0; block < blocks.length; block++) {
    for (let bus = 0; bus < buses; bus++, at++)
      spotPrice[bus] += blocks[block].share * (blockPrices[at] = withoutPenalty(real, blockPrices[at]));
  }
  // A block with no hours in this stage has no price of its own.
  for (let block = 0; block < blocks.length; block++)
    if (blocks[block].share === 0) blockPrices.set(spotPrice, block * buses);
}
