import { expect, test } from 'vitest';
import { study } from '../../test/support/engine';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { PRESETS } from '../engine/results/settings';
import { textReport } from './text-report';

const { brazil, example } = BUNDLED_CASES;
const opening = (theCase, result) => textReport(theCase, result).split('\n\n')[1];

test('a rough run opens with its verdict, and gives one interval with no more digits than that allows', async () => {
  const theCase = { ...brazil, horizon: { ...brazil.horizon, stages: 24, reportStages: 24 } };
  const result = await study(theCase, { ...PRESETS.thorough, iterations: 32, paths: 20 });
  expect(opening(theCase, result)).toMatch(/^Deciding before the rain .* too small to tell yet\.$/);

  result.simulations.planning.cost = { mean: 4_301_144_957.37, halfWidth: 30e6 };
  result.rounds.at(-1).trainings.planning.distance = { mean: 100e6, halfWidth: 1e6 };
  expect(textReport(theCase, result)).toMatch(/^ {2}planning +4,300 ± 50$/m);
  expect(opening(theCase, { ...result, quality: 'preview' })).toMatch(/^A PREVIEW ONLY/);
});

test('an exact result keeps its cents', async () => {
  const result = await study(example);
  expect(opening(example, result)).toBe(
    'Deciding before the rain costs 340.74 R$ (26.7%) more than the plan promises. Planning for it saves 96.30 R$.',
  );
  expect(textReport(example, result)).toMatch(/^ {2}planning +1,274\.07$/m);
});
