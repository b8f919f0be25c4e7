import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUNDLED_CASES } from '../../case/bundled';
import { findProblems } from '../../case/validate';
import { InputError } from '../../basics/message';
import { uniform } from '../sampling';
import { DEFAULT_FIT } from './options';
import { fitInflows } from './fit';
import { boundedLeastSquares } from './least-squares';
import { describeMissing } from './notes';
import { seasonalStatistics } from './statistics';
import { syntheticRecord } from './synthetic';

const months = [...Array(12).keys()];
const trueMean = (month) => 100 + 30 * Math.sin((month * Math.PI) / 6);
const normal = (stream, step) =>
  Math.sqrt(-2 * Math.log(1 - uniform(7, stream, 0, step))) *
  Math.cos(2 * Math.PI * uniform(7, stream, 1, step));
const average = (values) => values.reduce((sum, value) => sum + value) / values.length;
const recordOf = (byName) => ({
  firstYear: 2001,
  series: Object.entries(byName).map(([name, values]) => ({ name, values })),
});
const fit = (byName, options = {}, firstSeason = 1) =>
  fitInflows(recordOf(byName), { ...DEFAULT_FIT, ...options }, { firstSeason }).inflows;

/** A river with known parameters, from the format's own formula. */
function river(years, phiOf, noise, stream = 0) {
  const values = [];
  for (let step = 0; step < years * 12; step++) {
    const departure = (lag) => (step > lag ? values[step - lag - 1] - trueMean(step - lag - 1) : 0);
    const forecast = phiOf(step % 12).reduce((sum, phi, lag) => sum + phi * departure(lag), trueMean(step));
    const shock = normal(stream, step);
    values.push(noise === 'additive' ? forecast + 10 * shock : forecast * Math.exp(0.1 * shock - 0.005));
  }
  return values;
}
const shortRiver = (stream = 0) => river(10, () => [0.5], 'multiplicative', stream);

describe('a long record gives its parameters back', () => {
  // With 4,000 years, the standard errors are about 0.25 for a mean and 0.02 for a weight.
  it.each([
    ['additive', (month) => [0.4 + 0.03 * month, -0.25], 10],
    ['multiplicative', (month) => [0.2 + 0.03 * month, 0.15], 0.1],
  ])('with %s noise', (noise, phiOf, spread) => {
    const { seasons } = fit({ H: river(4000, phiOf, noise) }, { order: 2, noise });
    for (const month of months) {
      const { mean, phi, openings } = seasons[month];
      expect(Math.abs(mean.H - trueMean(month))).toBeLessThan(1);
      phiOf(month).forEach((weight, lag) => expect(Math.abs(phi.H[lag] - weight)).toBeLessThan(0.07));
      const centre = noise === 'additive' ? 0 : 1;
      expect(average(openings.map((opening) => opening.noise.H))).toBeCloseTo(centre, 6);
      expect(
        Math.sqrt(average(openings.map((opening) => (opening.noise.H - centre) ** 2))) / spread,
      ).toBeCloseTo(1, 1);
    }
  });

  it('and the order of each month', () => {
    const phiOf = (month) => [[], [0.6], [0.3, 0.4], [0.2, 0.1, 0.4]][month % 4];
    const { seasons, initial } = fit(
      { H: river(2000, phiOf, 'additive') },
      { order: 'auto', noise: 'additive' },
    );
    expect(seasons.map(({ phi }) => phi.H.length)).toEqual(months.map((month) => month % 4));
    expect(initial.H).toHaveLength(3);
  });
});

it('matches a regression worked on paper', () => {
  // Januaries 1, 2, 6 and Februaries 10, 14, 18: the slope is (8 + 0 + 12) / (4 + 1 + 9).
  const values = [1, 10, 2, 14, 6, 18, 3, 14].flatMap((value, index) =>
    index % 2 ? [value, ...Array(10).fill(5)] : value,
  );
  const { mean, phi, openings } = fit({ H: values }, { noise: 'additive' }).seasons[1];
  expect([mean.H, phi.H[0]]).toEqual([14, expect.closeTo(10 / 7, 6)]);
  expect(openings.map(({ noise }) => noise.H * 7)).toEqual(
    [-8, 10, -2, 0].map((value) => expect.closeTo(value, 5)),
  );
});

it('never forecasts a negative inflow with multiplicative noise, whatever the lags', () => {
  const flow = fc.oneof(
    fc.constant(0),
    fc.integer({ min: 1, max: 9 }),
    fc.integer({ min: 1, max: 1e9 }).map((n) => n / 1000),
  );
  const values = fc.array(flow, { minLength: 120, maxLength: 120 });
  fc.assert(
    fc.property(values, fc.constantFrom(1, 2, 3, 6, 'auto'), (H, order) => {
      const inflows = fit({ H }, { order });
      expect(findProblems({ ...BUNDLED_CASES.example, inflows })).toEqual([]);
      // The forecast is linear, so it is enough that no lag lowers it and that it holds with every lag at zero.
      inflows.seasons.forEach(({ mean, phi, openings }, month) => {
        const driest = phi.H.reduce(
          (sum, weight, lag) => sum - weight * inflows.seasons.at(month - lag - 1).mean.H,
          mean.H,
        );
        expect(Math.min(driest, ...phi.H, ...openings.map(({ noise }) => noise.H))).toBeGreaterThanOrEqual(0);
      });
    }),
    { seed: 1, numRuns: 150 },
  );
});

it('finds bounded weights that no point of a grid beats', () => {
  const number = fc.integer({ min: -20, max: 20 });
  const sample = fc.record({ value: number, lags: fc.tuple(number, number) });
  fc.assert(
    fc.property(fc.array(sample, { minLength: 4, maxLength: 8 }), (samples) => {
      const error = ([a, b]) =>
        average(samples.map(({ value, lags }) => (value - a * lags[0] - b * lags[1]) ** 2));
      const grid = [...Array(21).keys()].flatMap((a) =>
        [...Array(21 - a).keys()].map((b) => error([a / 20, b / 20])),
      );
      expect(error(boundedLeastSquares(samples, 2, 1))).toBeLessThanOrEqual(Math.min(...grid) + 1e-9);
    }),
    { seed: 1 },
  );
});

describe('openings', () => {
  it('keep each year together across series, and skip one that any series lacks', () => {
    const A = shortRiver();
    const B = A.map((value) => 2 * value);
    const C = shortRiver(1).with(3 * 12 + 5, null);
    const { seasons } = fit({ A, B, C });
    // January loses the first year, which has no December before it; July loses its lag.
    expect(seasons.map(({ openings }) => openings.length)).toEqual([
      9, 10, 10, 10, 10, 9, 9, 10, 10, 10, 10, 10,
    ]);
    for (const { noise } of seasons.flatMap(({ openings }) => openings))
      expect(noise.B).toBeCloseTo(noise.A, 6);
  });

  it('are the years themselves in plain scenarios', () => {
    const H = [...Array(36).keys()];
    expect(fit({ H }, { model: 'scenarios' }).seasons[2]).toEqual(
      [2, 14, 26].map((flow) => ({ inflow: { H: flow } })),
    );
  });
});

it('starts from the latest months before the first season', () => {
  const H = shortRiver().map(Math.round);
  expect(fit({ H }, { order: 2 }).initial.H).toEqual([H[119], H[118]]);
  expect(fit({ H }, { order: 2 }, 2).initial.H).toEqual([H[108], H[107]]);
  expect(fit({ H: H.with(118, null) }, { order: 2 }).initial.H).toEqual([H[107], H[106]]);
  const { initial, seasons } = fit({ H }, { order: 2, start: 'mean' }, 2);
  expect(initial.H).toEqual([seasons[0].mean.H, seasons[11].mean.H]);
});

it('fits a river that is dry every August', () => {
  const { seasons } = fit({ H: shortRiver().map((value, step) => (step % 12 === 7 ? 0 : value)) });
  expect(seasons[7]).toMatchObject({
    mean: { H: 0 },
    phi: { H: [0] },
    openings: Array(10).fill({ noise: { H: 1 } }),
  });
  expect(seasons[8].phi.H).toEqual([0]);
});

it.each([
  ['too short: January of “H” has 2 usable', shortRiver().slice(0, 24), {}],
  ['too short: January has 9 usable year(s), and this model needs 11', shortRiver(), { order: 9 }],
  ['“H” is -3 in February 2002', shortRiver().with(13, -3), {}],
  ['grow without limit', river(8, () => [1.06], 'additive'), { noise: 'additive' }],
])('refuses with “%s”', (cause, H, options) => {
  expect(() => fit({ H }, options)).toThrow(InputError);
  expect(() => fit({ H }, options)).toThrow(cause);
});

it('names every troubled series at once', () => {
  const [fine, short] = [shortRiver(), shortRiver().fill(null, 24)];
  const [A, B] = [fine.with(13, -3).with(20, -1), fine.with(0, -2)];
  expect(() => fit({ fine, A, short, B, alike: short, huge: fine.with(1, 1e300) })).toThrow(
    /“short”, “alike” has 2.*\n“huge” .* too large.*\n“A” is -3 in February 2002 \(1 of 2 such months\); “B” is -2 in January 2001: /,
  );
  const growing = river(8, () => [1.06], 'additive');
  expect(() => fit({ A: growing, B: growing }, { noise: 'additive' })).toThrow('“A”, “B” would grow');
  const [early, late] = [shortRiver().fill(null, 60), shortRiver().fill(null, 0, 60)];
  expect(() => fit({ early, fine, late })).toThrow('gaps in “early”, “late”.');
});

it('says what is missing', () => {
  const [full, yearless] = [shortRiver(), shortRiver().fill(null, 12, 24)];
  expect(describeMissing(recordOf({ A: full }))).toBeUndefined();
  expect(describeMissing(recordOf({ A: yearless, B: yearless, C: full.with(2, null) })).en).toMatch(
    /^Missing: all of 2002 in “A”, “B”; March 2001 in “C”\./,
  );
});

it('draws a synthetic record that starts in January, whatever the first season', () => {
  const { brazil } = BUNDLED_CASES;
  const { series } = syntheticRecord({ ...brazil, horizon: { stages: 1, firstSeason: 5 } }, 1000, 1);
  seasonalStatistics(series[0], 12).forEach(({ mean }, month) => {
    expect(mean / brazil.inflows.seasons[month].mean.SE).toBeCloseTo(1, 1);
  });
});
