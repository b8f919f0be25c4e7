import { expect, it } from 'vitest';
import { study } from '../../../../test/support/engine';
import { BUNDLED_CASES } from '../../case/bundled';
import { fitCase } from './case-fit';
import { DEFAULT_FIT } from './options';
import { syntheticRecord } from './synthetic';

const { brazil } = BUNDLED_CASES;
// Long enough for the record's own sampling error to be well within the margins below.
const record = syntheticRecord(brazil, 400, 2);
const matches = brazil.hydros.map(({ id }) => ({ hydro: id, series: id === 'N' ? null : id, factor: 1 }));

it('reports a model that follows its record, and leaves a hydro without a series dry', () => {
  const inMay = { ...brazil, horizon: { ...brazil.horizon, firstSeason: 5 } };
  const { inflows, reports, warning } = fitCase(inMay, record, matches, DEFAULT_FIT);
  expect(reports.map(({ id }) => id)).toEqual(['SE', 'S', 'NE']);
  expect(inflows.seasons.map(({ mean }) => mean.N)).toEqual(Array(12).fill(0));
  expect(warning).toBeUndefined();

  const [{ record: observed, model, past, forecast }] = reports;
  observed.forEach(({ mean, spread, correlation }, month) => {
    expect(model[month].mean / mean).toBeCloseTo(1, 1);
    expect(Math.abs(model[month].spread / spread - 1)).toBeLessThan(0.1);
    expect(Math.abs(model[month].correlation - correlation)).toBeLessThan(0.1);
  });
  const lastApril = record.series[0].values.at(-9);
  const [april, may] = inflows.seasons.slice(3);
  const expected = may.mean.SE + may.phi.SE[0] * (lastApril - april.mean.SE);
  expect(past.at(-1)).toBe(lastApril);
  expect(forecast).toEqual(may.openings.map(({ noise }) => expect.closeTo(expected * noise.SE, 1)));
});

const { example } = BUNDLED_CASES;
const fitExample = (values, options) =>
  fitCase(
    example,
    { firstYear: 2001, series: [{ name: 'H', values }] },
    [{ hydro: 'H', series: 'H', factor: 1 }],
    { ...DEFAULT_FIT, ...options },
  );

it.each([
  [0, {}],
  [0, { noise: 'additive', order: 'auto' }],
  [30.1, { order: 2 }],
  [30.1, { noise: 'additive' }],
])('plans with a constant %d as with a certain inflow, under %j', async (flow, options) => {
  const { inflows, reports, notes } = fitExample(Array(60).fill(flow), options);
  expect(new Set(reports[0].forecast)).toEqual(new Set([flow]));
  expect(notes.map(({ en }) => en).join()).toContain('no uncertainty: “H”');
  const certain = { kind: 'scenarios', seasons: [[{ inflow: { H: flow } }]] };
  const [fitted, expected] = [
    await study({ ...example, inflows }),
    await study({ ...example, inflows: certain }),
  ];
  expect(fitted.simulations.planning.cost.mean).toBeCloseTo(expected.simulations.planning.cost.mean, 5);
});

it('fits negative months with additive noise, and compares how often they come', () => {
  const values = Array.from({ length: 60 }, (_, step) => (step % 5 === 4 ? -4 : 10 + ((step * step) % 7)));
  const { inflows, warning } = fitExample(values, { noise: 'additive' });
  expect(inflows.initial.H).toEqual([-4]);
  expect(warning.en).toContain('The record has one in 20%.');
});

it('warns when additive noise gives negative inflows', () => {
  const { warning } = fitCase(brazil, record, matches, { ...DEFAULT_FIT, noise: 'additive' });
  expect(warning.en).toMatch(/negative inflow in about [\d.]+% of months/);
});
