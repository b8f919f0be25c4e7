import { scaleCase } from '../src/editing';
import { compareRuns, explainEdit, type CaseComparison } from '../src/engine/analysis';
import { BUNDLED_CASES, type Case } from '../src/engine/case';
import { PRESETS, type EnginePool, type Estimate, type RunSettings, type Scope } from '../src/engine/study';
import { createNodePool } from '../src/workers/node';
import { finishRun } from './finished-run';
import { interval, millions, note, report } from './report';

const { brazil } = BUNDLED_CASES;
const priced = (name: string, factor: number) =>
  scaleCase(brazil, { of: 'cost', group: { by: 'fuel', name } }, factor);
const withPlant = (bus: string, cost: number, max: number, firstStage = false): Case => ({
  ...brazil,
  thermals: [...brazil.thermals, { id: 'New', bus, cost, max, firstStage }],
});
const withLink = (from: string, to: string, capacity: number): Case => ({
  ...brazil,
  lines: [...(brazil.lines ?? []), { id: 'New', from, to, capacity }],
});

/** The edits on which the method was worked out, with the best known change in the planning policy's cost. */
const KNOWN: [label: string, edited: Case, best: number, widest: number][] = [
  ['a 500 MW plant at 250 in SE', withPlant('SE', 250, 500), -19e6, 15e6],
  ['a 1,000 MW link from SE to NE', withLink('SE', 'NE', 1000), -55e6, 70e6],
  ['starting storage −30%', scaleCase(brazil, { of: 'storage' }, 0.7), 1240e6, 200e6],
  [
    '2,000 MW of wind in NE',
    { ...brazil, renewables: [{ id: 'Wind', bus: 'NE', available: 2000 }] },
    -1560e6,
    250e6,
  ],
];

const HELD_OUT: Record<string, Case> = {
  'coal +25%': priced('Coal', 1.25),
  'inflow −3%': scaleCase(brazil, { of: 'inflow' }, 0.97),
  'a slow 800 MW plant at 120 in NE': withPlant('NE', 120, 800, true),
  'a 1,500 MW link from N to SE': withLink('N', 'SE', 1500),
  'coal retired': { ...brazil, thermals: brazil.thermals.filter(({ fuel }) => fuel !== 'Coal') },
  'carbon at 100': { ...brazil, carbonPrice: 100 },
};
const SEEDS = [1, 2, 3];
const LONG = { ...PRESETS.thorough, seed: 9 };

async function compareAll(edits: Case[], settings: RunSettings, pool: EnginePool, scope: Scope) {
  const base = await finishRun(brazil, settings, pool, scope);
  const all: CaseComparison['changes'][] = [];
  for (const edited of edits)
    all.push((await compareRuns(base, await finishRun(edited, settings, pool, scope), { pool })).changes);
  return all;
}

const UNKNOWN: Estimate = { mean: NaN, halfWidth: NaN };

/** Thorough's intervals, against the best known. */
export async function comparison(): Promise<void> {
  const pool = createNodePool(2);
  const all = await compareAll(
    KNOWN.map(([, edited]) => edited),
    PRESETS.thorough,
    pool,
    'study',
  );
  pool.dispose();
  KNOWN.forEach(([label, , best, widest], index) => {
    const { planning = UNKNOWN, consistent = UNKNOWN } = all[index];
    note(`${label}: planning, consistent`, `${interval(planning)}, ${interval(consistent)}`);
    report(`  planning's miss of ${millions(best)}`, Math.abs(planning.mean - best) / 1e6, 'million', {
      atMost: Math.floor(planning.halfWidth / 1e6),
    });
    report('  the wider interval', Math.max(planning.halfWidth, consistent.halfWidth) / 1e6, 'million', {
      atMost: widest / 1e6,
    });
  });
}

/** Quick's intervals for the consistent policy, against Thorough on another seed, on edits that set nothing. */
export async function heldOut(): Promise<void> {
  const pool = createNodePool(2);
  const edits = Object.values(HELD_OUT);
  const long = await compareAll(edits, LONG, pool, 'solve');
  const bySeed = [];
  for (const seed of SEEDS) bySeed.push(await compareAll(edits, { ...PRESETS.quick, seed }, pool, 'solve'));
  pool.dispose();
  let covering = 0;
  for (const [index, label] of Object.keys(HELD_OUT).entries()) {
    const [truth, ...quick] = [long, ...bySeed].map((all) => all[index].consistent ?? UNKNOWN);
    note(label, `${interval(truth)}; Quick ${quick.map(interval).join(', ')}`);
    covering += quick.filter(({ mean, halfWidth }) => Math.abs(mean - truth.mean) <= halfWidth).length;
  }
  report(
    `of ${edits.length * SEEDS.length} intervals, covering`,
    (100 * covering) / (edits.length * SEEDS.length),
    '%',
    { atLeast: 90 },
  );
}

/** So small an edit moves next to nothing, so the shifts in who runs and who pays are the luck of training. */
export async function shifts(): Promise<void> {
  const pool = createNodePool(2);
  const all = [];
  for (let seed = 1; seed <= 6; seed++) {
    const run = (theCase: Case) => finishRun(theCase, { ...PRESETS.quick, seed }, pool, 'solve');
    const explanation = explainEdit(await run(brazil), await run(priced('Biomass', 0.95)), 'consistent');
    if (!explanation) continue;
    const { fuels, plants, hydro, buses, bill, costs } = explanation;
    all.push(...fuels, ...plants, hydro, ...buses.map(({ price }) => price), bill, costs.fuel, costs.deficit);
  }
  pool.dispose();
  const noisy = all.filter(({ noise }) => noise > 0);
  report(
    'biomass −5%: shifts that pass for real',
    (100 * noisy.filter(({ isReal }) => isReal).length) / noisy.length,
    '%',
    { atMost: 5 },
  );
}
