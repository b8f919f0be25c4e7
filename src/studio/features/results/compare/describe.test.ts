import { expect, test, vi } from 'vitest';
import { localPool, study } from '../../../../../test/support/engine';
import { BUNDLED_CASES } from '../../../../engine/case/bundled';
import { compareCases } from '../../../../engine/analysis/comparison/compare-cases';
import { explainEdit } from '../../../../engine/analysis/comparison/explain';
import { PRESETS } from '../../../../engine/results/settings';
import { createCaseFormat } from '../../../kit/words/case-format';
import { createFormat } from '../../../kit/words/format';
import { describeChange, describeMustRun, shiftInNumbers, signedMoney } from './describe';
import { firstFigure } from './first-figure';

vi.mock('../../../state/view', () => ({}));

const { example } = BUNDLED_CASES;
const format = createCaseFormat(createFormat('en'), example);
const plain = (words) => words.replaceAll('\u00a0', ' ');

test('new prices have a first figure with no solve, and other edits have none', async () => {
  const before = { case: example, result: await study(example, PRESETS.quick) };
  const dearer = { ...example, thermals: example.thermals.with(1, { ...example.thermals[1], cost: 130 }) };
  // Over the 27 paths, G2 gives 170 MWh.
  expect(firstFigure({ before, edited: dearer }, 'consistent')).toEqual({
    mean: expect.closeTo((30 * 170) / 27),
    from: 'repriced',
  });
  const busier = { ...example, buses: [{ ...example.buses[0], demand: 105 }] };
  expect(firstFigure({ before, edited: busier }, 'consistent')).toBeUndefined();
});

test('a retired plant’s saving is put down to its must-run output', async () => {
  const coal = { id: 'Coal', bus: 'Bus', min: 10, max: 10, cost: 200 };
  const base = { ...example, thermals: [...example.thermals, coal] };
  const compared = await compareCases(base, example, PRESETS.quick, localPool());
  expect(describeChange(compared, { policy: 'planning', format })).toContain('less than before');
  const explanation = explainEdit(compared.before, compared.after, 'planning');
  // 10 MW for three stages, at 200.
  expect(plain(describeMustRun(explanation, compared.changes.planning, format))).toMatch(
    /^Must-run .* costs R\$ 6,000 less\. Everything else costs .* more\.$/,
  );
});

test('a change whose interval covers zero is given no direction', () => {
  const changes = { planning: { mean: 50, halfWidth: 60, basis: 'difference', isReal: false } };
  const words = describeChange({ changes }, { policy: 'planning', format });
  expect(plain(words)).toBe('The change in the planning policy’s cost, +R$ 50 ± 60, is within the noise.');
});

test('a noisy figure is written with its noise, and without the digits that it drowns', () => {
  expect(plain(signedMoney({ mean: -186_157, halfWidth: 153_523 }, format))).toBe('−R$ 190,000 ± 160,000');
  expect(plain(signedMoney({ mean: 34.46e6, halfWidth: 408e6 }, format))).toBe('+R$ 0 m ± 500 m');
  expect(plain(shiftInNumbers({ change: 9.594, noise: 3.494 }, format))).toBe('+10 ± 3');
  expect(plain(shiftInNumbers({ change: 9.594, noise: 0.52 }, format))).toBe('+9.6 ± 0.5');
  expect(plain(shiftInNumbers({ change: -9.594, noise: 0 }, format))).toBe('−9.59');
});
