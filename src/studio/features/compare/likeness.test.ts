import { expect, test } from 'vitest';
import { study } from '../../../../test/support/engine';
import { sampledCase } from '../../../../test/support/sampled-case';
import { PRESETS } from '../../../engine';
import { areTrainedAlike, isRetraced } from './likeness';

async function outcomeOf(changes = {}, options = {}) {
  const settings = { ...PRESETS.quick, iterations: 4, paths: 10, ...changes };
  const { trials, policies, ...result } = await study(sampledCase(), settings, options);
  return { case: sampledCase(), settings, result, trials, policies };
}

function asVersion1({ result: { origins, ...result }, ...outcome }, flags = {}) {
  return { ...outcome, result: { ...result, ...flags } };
}

test.each([
  [{ dryTilt: 1 }, false],
  [{ dryTilt: undefined }, false],
  [{ lanes: 2 }, false],
  [{ seed: 2 }, false],
  [{ solver: 'highs' }, false],
  [{ method: 'dh-augmented' }, false],
  [{ iterations: 5 }, false],
  [{ paths: 20 }, true],
  [{ timeLimit: 3600 }, true],
  [{ method: 'hd' }, true],
])('a run with %o is trained like one without: %s', async (changes, alike) => {
  const scope = changes.method === 'hd' ? 'solve' : 'study';
  const [baseline, now] = [await outcomeOf(), await outcomeOf(changes, { scope })];
  expect(areTrainedAlike([baseline, now])).toBe(alike);
  expect(areTrainedAlike([asVersion1(baseline), now])).toBe(alike);
});

test('no tilt is a tilt of 0, and inherited cuts are never alike', async () => {
  const plain = await outcomeOf({ dryTilt: undefined });
  expect(areTrainedAlike([plain, await outcomeOf({ dryTilt: 0 })])).toBe(true);
  const heir = await outcomeOf({ dryTilt: 0 }, { reuse: plain.policies });
  expect(areTrainedAlike([plain, heir])).toBe(false);
  expect(areTrainedAlike([plain, asVersion1(heir)])).toBe(false);
});

test('a run that version 1 saved as retraced was so only where it kept trial states', async () => {
  const saved = asVersion1(await outcomeOf(), { reused: true, retraced: true });
  expect(isRetraced(saved)).toBe(true);
  expect(isRetraced({ ...saved, trials: { planning: saved.trials.planning } })).toBe(false);
});
