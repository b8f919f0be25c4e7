import { expect, test } from 'vitest';
import { study } from '../../test/support/engine';
import { BUNDLED_CASES } from '../engine/case/bundled';
import { PRESETS } from '../engine/results/settings';
import { textReport } from './text-report';

const { brazil, example } = BUNDLED_CASES;
const opening = (theCase, result) => textReport(theCase, result).split('\n\n')[1];

test('the report says first that training is unfinished, and which way the last round went', async () => {
  const theCase = { ...brazil, horizon: { ...brazil.horizon, stages: 24, reportStages: 24 } };
  const result = await study(theCase, { ...PRESETS.thorough, iterations: 8, paths: 20 });
  expect(opening(theCase, result)).toMatch(/^NOT SETTLED: the bounds are [\d.]+% ± [\d.]+ apart\. .* lowers/);

  const change = (mean) => ({ mean, halfWidth: 5e7 });
  result.rounds.at(-1).changes = { gap: change(-4e8), benefit: change(1e7), evosai: change(2e8) };
  expect(opening(theCase, result)).toContain(
    'lowered the gap by 400.00 million R$, raised EVOSAI by 200.00 million R$.',
  );
  expect(opening(theCase, { ...result, quality: 'preview' })).toMatch(/^A PREVIEW ONLY/);
});

test('an exact result opens with its costs', async () => {
  expect(opening(example, await study(example))).toMatch(/^Expected cost/);
});
