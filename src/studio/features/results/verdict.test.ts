import { expect, test, vi } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { createCaseFormat } from '../../kit/words/case-format';
import { createFormat } from '../../kit/words/format';
import { hasTellingCosts } from '../../kit/analysis/verdict';
import { describeCaution, describeFinding, describeTrust } from './verdict';

vi.mock('../../state/view', () => ({}));

const format = createCaseFormat(createFormat('en'), { ...BUNDLED_CASES.example, units: {} });

function resultWith({
  gap = [100, 10],
  benefit = [50, 10],
  bound = 1995,
  stopReason = 'iterations',
  ...rest
} = {}) {
  const estimate = ([mean, halfWidth]) => ({ mean, halfWidth });
  const simulation = {
    cost: estimate([1000, 20]),
    fullCost: estimate([2000, 4]),
    pathCosts: new Float64Array(500),
  };
  const training = { iterations: 200, lowerBound: bound, stopReason, bounds: [], costs: [] };
  return {
    trainings: { planning: training, consistent: { ...training, lowerBound: bound + 2 } },
    simulations: { planning: simulation, consistent: simulation },
    differences: { gap: estimate(gap), benefit: estimate(benefit) },
    quality: 'final',
    ...rest,
  };
}

test.each([
  [{}, /costs 100 \(10%\) more.*saves 50\./],
  [{ benefit: [50, 60] }, /within the noise/],
  [{ benefit: [-50, 10] }, /no saving yet.*50 more/],
  [{ benefit: [-50, 0], stopReason: 'boundsMet' }, /50 more over the stages reported/],
  [{ benefit: [-50, 0], stopReason: 'boundsMet', riskAverse: true }, /50 more on average: a risk-averse/],
  [{ bound: 1930, gap: [104.3, 10] }, /about 100 \(10%\) at this training.*about 50 so far/],
  [{ gap: [-5, 10] }, /can’t be told from noise/],
  [{ gap: [1e-7, 0], benefit: [-1e-7, 0] }, /cost the same/],
])('the finding for %o', (changes, sentence) => {
  expect(describeFinding(BUNDLED_CASES.example, resultWith(changes), format)).toMatch(sentence);
});

test('where the rain is certain, the finding does not blame it', () => {
  const { example } = BUNDLED_CASES;
  const steady = { ...example, inflows: { kind: 'scenarios', seasons: [[{ inflow: { H: 50 } }]] } };
  expect(describeFinding(example, resultWith(), format)).toMatch(/^Deciding before the rain/);
  expect(describeFinding(steady, resultWith(), format)).toMatch(/^Deciding ahead/);
});

const cautionOf = (changes) => describeCaution(resultWith(changes), format, false);

/** A last round whose bounds are close, and which moved the differences by so much. */
function afterRound(changes) {
  const trainings = { planning: { lowerBound: 1995, distance: { mean: 5, halfWidth: 1 } } };
  return { quality: 'round', rounds: [{ iterations: 128, trainings, changes }] };
}

test.each([
  [
    'far bounds',
    { bound: 1500 },
    /^More training usually lowers.*25%\s±\s0.2% apart for the planning policy and 24.9%/,
  ],
  ['a stopping rule that was met', { bound: 1500, stopReason: 'stable' }, /25%\s±\s0.2% apart/],
  [
    'figures that are moving',
    afterRound({
      gap: { mean: -80, halfWidth: 20 },
      benefit: { mean: -10, halfWidth: 20 },
      evosai: { mean: 30, halfWidth: 5 },
    }),
    /^In the last round the gap fell by 80 and EVOSAI rose by 30\. More training may still move.* With 128 cuts/,
  ],
  ['a short risk-averse training', { riskAverse: true }, /^More training usually lowers(?!.*apart)/],
  ['a preview', { quality: 'preview' }, /unfinished training/],
  ['an estimate', { quality: 'estimate' }, /learnt earlier/],
])('with %s there is a caution and no verdict', (_, changes, words) => {
  expect(describeFinding(BUNDLED_CASES.example, resultWith(changes), format)).toBeUndefined();
  expect(cautionOf(changes).body).toMatch(words);
});

test('a result that has nearly settled needs no caution, and says what is left', () => {
  expect(cautionOf({ bound: 1930 })).toBeUndefined();
  expect(describeTrust(resultWith({ bound: 1930 }), format)).toMatch(
    /^Nearly settled.*3.5%\s±\s0.2% apart.*either way/,
  );
});

test('a preview shows costs only once they are near its bounds', () => {
  const costsShown = (changes) => hasTellingCosts(resultWith({ quality: 'preview', ...changes }));
  expect([{ bound: 300 }, { bound: 1500 }, { riskAverse: true }].map(costsShown)).toEqual([
    false,
    true,
    false,
  ]);
});

test('a bound above the sampled cost is put down to chance', () => {
  expect(describeTrust(resultWith({ bound: 2003 }), format)).toMatch(/by chance/);
});

test('a risk-averse policy that comes without its earlier bounds is not said to have risen', () => {
  expect(cautionOf({ riskAverse: true }).body).not.toMatch(/risen/);
});
