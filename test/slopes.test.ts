// On a solved tree a policy's duals are those of the whole tree's LP. So each slope that they give must lie between
// the two sides' slopes of that LP's optimum, which here is found by other means.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasSlopes } from '../src/engine/analysis/comparison/structure';
import { revisit } from '../src/engine/analysis/revisit';
import { mapSeries } from '../src/engine/case/series';
import { findProblems } from '../src/engine/case/validate';
import { METHODS } from '../src/engine/model/method';
import { itemEarnings } from '../src/engine/results/earnings';
import { estimate, sum } from '../src/engine/results/statistics';
import { finishedRun } from './support/compare';
import { localPool } from './support/engine';
import { treeOptimum } from './support/extensive-form';
import { richCase } from './support/random-case';

const RUNS = Number(process.env.HEADWATER_RANDOM_CASES ?? 100);
const STEP = 0.01;

const raise = (field) => (item, step) => (item[field] = mapSeries(item[field] ?? 0, (value) => value + step));
const openingsOf = ({ inflows }) => inflows.seasons.flatMap((season) => season.openings ?? season);
/** Each kind of number: the items that have it, and how to move it. */
const NUMBERS = [
  ...['cost', 'min', 'max', 'emissions'].map((field) => [(one) => one.thermals, raise(field)]),
  [(one) => [one], raise('carbonPrice')],
  [(one) => one.buses, raise('demand')],
  ...['cost', 'depth'].map((field) => [
    (one) => one.buses.flatMap((bus) => bus.deficit).filter((tier) => tier[field]),
    raise(field),
  ]),
  [(one) => one.renewables, raise('available')],
  ...['capacity', 'cost'].map((field) => [(one) => one.lines, raise(field)]),
  ...[
    'maxTurbine',
    'minStorage',
    'maxStorage',
    'initialStorage',
    'productivity',
    'spillCost',
    'shortfallCost',
    'minOutflow',
  ].map((field) => [(one) => (one.hydros ?? []).filter((hydro) => field in hydro), raise(field)]),
  [(one) => one.finalValue ?? [], raise('value')],
  [
    (one) =>
      openingsOf(one).flatMap((opening) =>
        (opening.inflow ?? opening.noise).H0 ? [opening.inflow ?? opening.noise] : [],
      ),
    raise('H0'),
  ],
];

function edited(theCase, [itemsOf, move], place, step) {
  const copy = structuredClone(theCase);
  const items = itemsOf(copy);
  if (items.length > 0) move(items[place % items.length], step);
  return items.length > 0 && findProblems(copy).length === 0 ? copy : undefined;
}

const riskNeutral = richCase.map(({ risk, ...theCase }) => theCase);
// `dh-two-stage` takes a commitment's price from one LP, and where that has several it may pick one that doesn't fit.
const method = fc.constantFrom(...METHODS.filter((name) => name !== 'dh-two-stage'));

async function solved(theCase, chosen) {
  const run = await finishedRun(theCase, { method: chosen }, { scope: 'solve' });
  const [[policy, simulation]] = Object.entries(run.result.simulations);
  const optimumOf = (one) => treeOptimum(one, chosen !== 'hd');
  return { run, policy, simulation, optimumOf };
}

/** The optimum bends by no more than this over so small a step. */
function expectBetween(value, ends, cost) {
  const room = 0.02 * Math.max(...ends.map(Math.abs)) + 1e-8 * cost + 1e-6;
  expect(value).toBeGreaterThanOrEqual(Math.min(...ends) - room);
  expect(value).toBeLessThanOrEqual(Math.max(...ends) + room);
}

test('a run’s slope in any number lies between those of the tree’s optimum @release', async () => {
  let checked = 0;
  const numbers = fc.array(fc.tuple(fc.constantFrom(...NUMBERS), fc.nat(20)), { minLength: 6, maxLength: 6 });
  const property = fc.asyncProperty(
    riskNeutral,
    method,
    fc.noBias(numbers),
    async (theCase, chosen, some) => {
      const { run, policy, simulation, optimumOf } = await solved(theCase, chosen);
      const cost = simulation.cost.mean;
      for (const [number, place] of some) {
        const [less, more] = [-STEP, STEP].map((step) => edited(theCase, number, place, step));
        if (!less || !more || ![less, more].every((one) => hasSlopes(theCase, one))) continue;
        const job = ['slopes', (chunk) => ({ ...chunk, edit: [theCase, more] })];
        const [[{ costs }]] = await revisit(run, { policies: [policy] }, job, { pool: localPool() });
        const slope = estimate(costs, simulation.pathWeights, true).mean;
        expectBetween(slope, [cost - optimumOf(less), optimumOf(more) - cost], cost);
        checked++;
      }
    },
  );
  await fc.assert(property, { seed: 6, numRuns: RUNS, endOnFailure: true });
  expect(checked).toBeGreaterThan(RUNS);
});

test('revenues add up to the bills, and one more unit is worth what the tree’s optimum says', async () => {
  let checked = 0;
  const capacities = { thermal: 'max', renewable: 'available', hydro: 'maxTurbine', line: 'capacity' };
  const property = fc.asyncProperty(riskNeutral, method, fc.nat(20), async (theCase, chosen, place) => {
    const { simulation, optimumOf } = await solved(theCase, chosen);
    const { breakdown, cost, warnings } = simulation;
    const items = itemEarnings(theCase, breakdown);
    const bills = sum(breakdown.buses.map(({ bill }) => bill));
    const revenues = sum(items.map(({ revenue }) => revenue)) + breakdown.earnings.unserved;
    expect(Math.abs(revenues - bills)).toBeLessThanOrEqual(1e-6 * (1 + Math.abs(bills)));
    expect(sum(Object.values(breakdown.costs))).toBeCloseTo(cost.mean, 2);

    // Earnings leave out the penalties, which the optimum counts.
    if (warnings.length > 0 || items.length === 0) return;
    const { kind, id, worth } = items[place % items.length];
    const grow = (item, step) => {
      if ('reverseCapacity' in item) raise('reverseCapacity')(item, step);
      raise(capacities[kind])(item, kind === 'hydro' ? step / item.productivity : step);
    };
    const number = [(one) => one[`${kind}s`].filter((item) => item.id === id), grow];
    const [less, more] = [-STEP, STEP].map((step) => edited(theCase, number, 0, step));
    if (!less || !more) return;
    expectBetween(worth * STEP, [optimumOf(less) - cost.mean, cost.mean - optimumOf(more)], cost.mean);
    checked++;
  });
  await fc.assert(property, { seed: 7, numRuns: RUNS / 2, endOnFailure: true });
  expect(checked).toBeGreaterThan(RUNS / 25);
});
