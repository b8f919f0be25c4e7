import { expect, test, vi } from 'vitest';
import { BUNDLED_CASES } from '../../../../engine/case/bundled';
import { createFormat } from '../../../kit/words/format';
import { listMismatches } from './mismatch';

vi.mock('../../../state/view', () => ({}));

const { example, brazil } = BUNDLED_CASES;
const after = (base, horizon, units = base.units) =>
  listMismatches(base, { ...base, horizon: { ...base.horizon, ...horizon }, units }, createFormat('en'));

test('names only what keeps two cases from being compared', () => {
  expect(after(example, { stages: 4 })).toEqual(['it covers 4 stages against the baseline’s 3']);
  expect(after(example, { stages: 4, reportStages: 3 })).toEqual([]);
  expect(after(brazil, { firstSeason: 3 }, { ...brazil.units, money: '€' })).toEqual([
    'it starts in March and the baseline in January',
    'its costs are in € and the baseline’s in R$',
  ]);
});
