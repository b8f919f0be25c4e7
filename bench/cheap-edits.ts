import { scaleCase } from '../src/editing';
import { compareRuns } from '../src/engine/analysis';
import type { Case } from '../src/engine/case';
import { MEASURES, PRESETS, figuresOf, type EnginePool, type RunSettings } from '../src/engine/study';
import { createNodePool } from '../src/workers/node';
import { finishRun } from './finished-run';
import { note, report } from './report';

/** The first few were looked at while the method was worked out, so these start later. */
const SYSTEMS = Array.from({ length: 12 }, (_, index) => 101 + index);
/** All of the 2,401 paths, after enough training for the bounds to meet. */
const TO_THE_END: RunSettings = { ...PRESETS.quick, iterations: 1024, paths: 'all', seed: 99 };
/** A change this near the truth, as a share of the cost, is right but for the solver's rounding. */
const ROUNDING = 1e-7;

/** Two buses, whose turbines often run full, so that slow plants are at the margin. */
function cheapSystem(number: number): Case {
  let state = number * 7919;
  const between = (low: number, high: number) =>
    Math.round(low + ((high - low) * (state = (state * 48271) % 2147483647)) / 2147483647);
  const deficit = [{ cost: between(400, 1500) }];
  const inflowOf = (step: number) => ({ inflow: { Dam: 5 + step * between(8, 14) } });
  return {
    format: 1,
    name: `Cheap ${number}`,
    horizon: { stages: 4 },
    buses: [
      { id: 'City', demand: [between(80, 110), between(80, 110)], deficit },
      { id: 'Hills', demand: between(10, 30), deficit },
    ],
    lines: [{ id: 'Tie', from: 'Hills', to: 'City', capacity: between(25, 60) }],
    hydros: [
      {
        id: 'Dam',
        bus: 'Hills',
        maxStorage: between(50, 120),
        initialStorage: between(20, 50),
        maxTurbine: between(45, 90),
      },
    ],
    thermals: [
      {
        id: 'Coal',
        bus: 'City',
        fuel: 'Coal',
        cost: between(25, 45),
        max: between(40, 80),
        firstStage: true,
      },
      { id: 'Gas', bus: 'City', fuel: 'Gas', cost: between(60, 90), max: between(20, 40), firstStage: true },
      { id: 'Oil', bus: 'City', fuel: 'Oil', cost: between(150, 300), max: between(5, 20) },
    ],
    inflows: { kind: 'scenarios', seasons: [Array.from({ length: 7 }, (_, step) => inflowOf(step))] },
  };
}

const priced = (name: string, factor: number) => (base: Case) =>
  scaleCase(base, { of: 'cost', group: { by: 'fuel', name } }, factor);
const EDITS: ((base: Case) => Case)[] = [
  priced('Coal', 1.2),
  priced('Gas', 0.98),
  (base) => scaleCase(base, { of: 'demand' }, 1.01),
  (base) => scaleCase(base, { of: 'inflow' }, 0.9),
  (base) => scaleCase(base, { of: 'storage' }, 0.7),
  (base) => ({
    ...base,
    thermals: [...base.thermals, { id: 'New', bus: 'City', cost: 50, max: 5, firstStage: true }],
  }),
  (base) => ({
    ...base,
    lines: [...(base.lines ?? []), { id: 'New', from: 'Hills', to: 'City', capacity: 4 }],
  }),
  (base) => ({ ...base, renewables: [{ id: 'Wind', bus: 'City', available: 15 }] }),
];

/** For each edit and measure, whether Quick's interval covers the change between the whole trees' costs. */
async function coverOn(number: number, pool: EnginePool) {
  const base = cheapSystem(number);
  const cases = [base, ...EDITS.map((edit) => edit(base))];
  const truths = [];
  for (const theCase of cases)
    truths.push(figuresOf((await finishRun(theCase, TO_THE_END, pool, 'study')).result));
  const [before, ...afters] = truths;
  const cost = before.planning?.mean ?? 0;
  const checks = [];
  for (const [edit, after] of afters.entries()) {
    // Each has paths of its own, or one unlucky sample would count for many.
    const settings = { ...PRESETS.quick, seed: 100 * number + edit };
    const quick = (theCase: Case) => finishRun(theCase, settings, pool, 'study');
    const { changes } = await compareRuns(await quick(base), await quick(cases[edit + 1]), { pool });
    for (const measure of MEASURES) {
      const { mean = NaN, halfWidth = NaN } = changes[measure] ?? {};
      const truth = (after[measure]?.mean ?? NaN) - (before[measure]?.mean ?? NaN);
      checks.push({ measure, covers: Math.abs(mean - truth) <= halfWidth + ROUNDING * cost });
    }
  }
  return { checks, left: Math.max(...truths.map(({ evosai }) => evosai?.halfWidth ?? 0)) / cost };
}

/** How often an edit's interval covers the truth, on systems small enough to know it. */
export async function cheapEdits(): Promise<void> {
  const pool = createNodePool(1);
  const systems = [];
  for (const number of SYSTEMS) systems.push(await coverOn(number, pool));
  pool.dispose();
  note(
    'most left to learn in a reference run, % of its cost',
    (100 * Math.max(...systems.map(({ left }) => left))).toPrecision(2),
  );
  for (const measure of MEASURES) {
    const own = systems.flatMap(({ checks }) => checks).filter((one) => one.measure === measure);
    const share = (100 * own.filter(({ covers }) => covers).length) / own.length;
    report(`${measure}: of ${own.length} edits, covered`, share, '%', { atLeast: 90 });
  }
}
