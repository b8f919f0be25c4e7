import { expect, test, vi } from 'vitest';
import { compareCases } from '../../../../../test/support/compare';
import { study } from '../../../../../test/support/engine';
import { BUNDLED_CASES } from '../../../../engine/case/bundled';
import { explainEdit } from '../../../../engine/analysis/comparison/explain';
import { PRESETS } from '../../../../engine/results/settings';
import { createCaseFormat } from '../../../kit/words/case-format';
import { createFormat } from '../../../kit/words/format';
import {
  changeInBrief,
  describeCarbon,
  describeChange,
  describeMustRun,
  shiftInNumbers,
  signedMoney,
} from './describe';
import { firstFigure } from './first-figure';

vi.mock('../../../state/view', () => ({}));

const { example } = BUNDLED_CASES;
const format = createCaseFormat(createFormat('en'), example);
const plain = (words) => words.replaceAll('\u00a0', ' ');

test('new prices have a first figure with no solve, and edits of structure have none', async () => {
  const before = { case: example, result: await study(example, PRESETS.quick) };
  const dearer = { ...example, thermals: example.thermals.with(1, { ...example.thermals[1], cost: 130 }) };
  // Over the 27 paths, G2 gives 170 MWh.
  expect(firstFigure({ before, edited: dearer }, 'consistent')).toEqual({
    mean: expect.closeTo((30 * 170) / 27),
    from: 'slopes',
  });
  const smaller = { ...example, thermals: example.thermals.slice(1) };
  expect(firstFigure({ before, edited: smaller }, 'consistent')).toBeUndefined();
});

test('a retired plant’s saving is put down to its must-run output', async () => {
  const coal = { id: 'Coal', bus: 'Bus', min: 10, max: 10, cost: 200 };
  const base = { ...example, thermals: [...example.thermals, coal] };
  const compared = await compareCases(base, example, PRESETS.quick);
  expect(describeChange(compared, { policy: 'planning', format })).toContain('less than before');
  const explanation = explainEdit(compared.before, compared.after, 'planning');
  // 10 MW for three stages, at 200.
  expect(plain(describeMustRun(explanation, compared.changes.planning, format))).toMatch(
    /^Must-run .* costs R\$ 6,000 less\. Everything else costs .* more\.$/,
  );
});

test('a carbon price’s effect is told in tonnes, and with the tax apart', async () => {
  const thermals = [
    { id: 'Coal', bus: 'Bus', cost: 30, max: 100, emissions: 1 },
    { id: 'Gas', bus: 'Bus', cost: 40, max: 100, emissions: 0.4 },
  ];
  const base = {
    format: 1,
    name: 'Two',
    horizon: { stages: 1 },
    buses: [{ id: 'Bus', demand: 100 }],
    thermals,
  };
  const { before, after, changes } = await compareCases(base, { ...base, carbonPrice: 50 });
  expect(plain(describeCarbon(explainEdit(before, after, 'planning'), changes.planning, format))).toBe(
    'Emissions fall by 60 t (60%). The carbon price takes R$ 2,000 more, which is a transfer. The change in real cost, without it: +R$ 1,000.',
  );
});

test('a change whose interval covers zero is given no direction', () => {
  const changes = { planning: { mean: 50, halfWidth: 60, basis: 'difference', isReal: false } };
  const words = describeChange({ changes }, { policy: 'planning', format });
  expect(plain(words)).toBe(
    'The change in the planning policy’s cost is too small to tell: under R$ 110 either way.',
  );
  const hazy = { mean: 34.46e6, halfWidth: 10.6e9, basis: 'difference', isReal: false };
  expect(plain(changeInBrief(hazy, format))).toBe('too small to tell (under R$ 11 bn)');
});

test('a noisy figure is written with its noise, and without the digits that it drowns', () => {
  expect(plain(signedMoney({ mean: -186_157, halfWidth: 153_523 }, format))).toBe('−R$ 190,000 ± 160,000');
  expect(plain(shiftInNumbers({ change: 9.594, noise: 3.494 }, format))).toBe('+10 ± 3');
  expect(plain(shiftInNumbers({ change: 9.594, noise: 0.52 }, format))).toBe('+9.6 ± 0.5');
  expect(plain(shiftInNumbers({ change: -9.594, noise: 0 }, format))).toBe('−9.59');
});
