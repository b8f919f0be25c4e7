import { expect, test } from 'vitest';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { addBlock, deleteBlocks, withShare } from './blocks';
import { BRAZIL_SCENARIOS } from './brazil-scenarios';

const { brazil } = BUNDLED_CASES;
const { loadBlocks } = BRAZIL_SCENARIOS;

test('blocks come and go with their shares and factors in step', () => {
  const four = addBlock(loadBlocks.apply(brazil), 'Night');
  expect(four.horizon.blocks.map(({ share }) => share)).toEqual([0.1, 0.5, 0.2, 0.2]);
  const three = deleteBlocks(four, new Set(['Heavy']));
  expect(three.horizon.blocks.map(({ share }) => share)).toEqual([0.5, 0.2, 0.3]);
  expect(three.buses[0].blockFactors).toEqual([1.08, 0.85, 0.85]);
  expect(withShare(three, 0, [0.5, 0.7]).horizon.blocks[2].share).toEqual([0.3, 0.1]);
  expect(deleteBlocks(three, new Set(['Light', 'Night']))).toEqual(brazil);
});

test('the block that takes the rest follows a spell in another’s share', () => {
  const ruled = (base, value) => ({ base, spells: [{ from: 3, value }] });
  expect(withShare(loadBlocks.apply(brazil), 0, ruled(0.1, 0.3)).horizon.blocks[2].share).toEqual(
    ruled(0.4, 0.2),
  );
});
