import { BRAZIL_SCENARIOS, scaleCase } from '../src/editing';
import { BUNDLED_CASES, type Case } from '../src/engine/case';
import {
  compareCases,
  compareSeries,
  estimatePriceEdit,
  explainEdit,
  type CaseComparison,
  type FinishedRun,
} from '../src/engine/analysis';
import { PRESETS, Run, type Estimate } from '../src/engine/study';
import { createNodePool } from '../src/workers/node';
import { interval, millions, note, report } from './report';
import { trainWell } from './well-trained';

const SEEDS = [1, 2, 3, 4, 5, 6];
const STEPS = Array.from({ length: 13 }, (_, step) => 5 * step - 30);
/** Under the consistent policy, from runs of about 3,500 cuts a stage. */
const KNOWN = { gas: 365e6, demand: 1105e6 };
/** For the figures that this measures itself, on a seed that no Quick run has. */
const LONG = { ...PRESETS.quick, iterations: 2048, paths: 3000, seed: 9 };

const { brazil } = BUNDLED_CASES;
const priced = (name: string, percent: number) =>
  scaleCase(brazil, { of: 'cost', group: { by: 'fuel', name } }, 1 + percent / 100);
const EDITS = {
  biomass: priced('Biomass', -5),
  demand: scaleCase(brazil, { of: 'demand' }, 1.01),
  coal: { ...brazil, thermals: brazil.thermals.filter(({ fuel }) => fuel !== 'Coal') },
};

const changeOf = ({ changes }: CaseComparison): Estimate =>
  changes.consistent ?? { mean: NaN, halfWidth: NaN };
const list = (changes: Estimate[]) => changes.map(interval).join(', ');
const allSeeds = (label: string, held: boolean[]) =>
  report(label, held.filter(Boolean).length, 'of 6', { atLeast: 6 });

function reportCover(label: string, changes: Estimate[], figure: number): void {
  const covering = changes.filter(({ mean, halfWidth }) => Math.abs(mean - figure) <= halfWidth);
  note(`${label}, million R$`, list(changes));
  report(`  seeds whose interval covers ${(figure / 1e6).toPrecision(4)}`, covering.length, 'of 6', {
    atLeast: 5,
  });
}

/** What edits cost the consistent policy under Quick, seed by seed, against long runs. */
export async function comparison(): Promise<void> {
  const pool = createNodePool(2);
  const bySeed = [];
  for (const seed of SEEDS) {
    const settings = { ...PRESETS.quick, seed };
    const known: FinishedRun[] = [];
    const options = { scope: 'solve', known, onRun: (run: FinishedRun) => known.push(run) } as const;
    const compare = (edited: Case) => compareCases(brazil, edited, settings, pool, options);
    const sweep = await compareSeries(
      STEPS.map((step) => priced('Gas', step)),
      STEPS.indexOf(0),
      settings,
      pool,
      options,
    );
    const biomass = await compare(EDITS.biomass);
    bySeed.push({
      sweep: sweep.map((point) => changeOf(point).mean),
      gas: changeOf(await compare(priced('Gas', 30))),
      biomass: changeOf(biomass),
      demand: changeOf(await compare(EDITS.demand)),
      coal: changeOf(await compare(EDITS.coal)),
      idleShifts: shiftsOf(biomass),
    });
  }

  const long = async (theCase: Case) => {
    const run = new Run(theCase, LONG, pool, { scope: 'solve' });
    const { simulations } = await run.start().finally(() => run.dispose());
    return simulations.consistent?.cost.mean ?? NaN;
  };
  const coal = (await long(EDITS.coal)) - (await long(brazil));
  pool.dispose();

  const [gas, biomass] = [bySeed.map((seed) => seed.gas), bySeed.map((seed) => seed.biomass)];
  reportCover('gas +30%', gas, KNOWN.gas);
  allSeeds(
    '  seeds between 300 and 520',
    gas.map(({ mean }) => mean >= 300e6 && mean <= 520e6),
  );
  note('gas from −30% to +30%, seed 1', bySeed[0].sweep.map((change) => millions(change)).join(', '));
  allSeeds(
    '  seeds that rise at every step',
    bySeed.map(({ sweep }) => sweep.slice(1).every((change, step) => change > sweep[step])),
  );
  note(
    'biomass −5%, thousand R$',
    list(biomass.map(({ mean, halfWidth }) => ({ mean: 1000 * mean, halfWidth: 1000 * halfWidth }))),
  );
  allSeeds(
    '  seeds between −1 and 0 million',
    biomass.map(({ mean }) => mean > -1e6 && mean < 0),
  );
  const shifts = bySeed.flatMap(({ idleShifts }) => idleShifts);
  const calledReal = (100 * shifts.filter(({ isReal }) => isReal).length) / shifts.length;
  report('  shifts in who runs and who pays that pass for real', calledReal, '%', { atMost: 5 });
  reportCover(
    'demand +1%',
    bySeed.map((seed) => seed.demand),
    KNOWN.demand,
  );
  reportCover(
    'coal retired',
    bySeed.map((seed) => seed.coal),
    coal,
  );
}

/** So small an edit moves next to nothing, so these shifts are the luck of training. */
function shiftsOf({ before, after }: CaseComparison) {
  const explanation = explainEdit(before, after, 'consistent');
  if (!explanation) return [];
  const { fuels, plants, hydro, buses, bill, costs } = explanation;
  const shifts = [
    ...fuels,
    ...plants,
    hydro,
    ...buses.map(({ price }) => price),
    bill,
    costs.fuel,
    costs.deficit,
  ];
  return shifts.filter(({ noise }) => noise > 0);
}

/** Edits that played no part in setting the intervals' allowances. */
const HELD_OUT: Record<string, Case> = {
  'coal +25%': priced('Coal', 25),
  'inflow −3%': scaleCase(brazil, { of: 'inflow' }, 0.97),
  'deficits twice as dear': {
    ...brazil,
    buses: brazil.buses.map((bus) => ({
      ...bus,
      deficit: bus.deficit?.map((tier) => ({ ...tier, cost: 2 * Number(tier.cost) })),
    })),
  },
  'starting storage −30%': scaleCase(brazil, { of: 'storage' }, 0.7),
  'Northeast wind': BRAZIL_SCENARIOS.northeastWind.apply(brazil),
};

/** Quick's intervals against the plain difference of two thorough runs, which uses no slopes. */
export async function heldOut(): Promise<void> {
  const pool = createNodePool(2);
  const base = await trainWell(brazil, LONG.seed, pool);
  const known = SEEDS.map((): FinishedRun[] => []);
  for (const [label, edited] of Object.entries(HELD_OUT)) {
    const changes = [];
    for (const [index, seed] of SEEDS.entries()) {
      const onRun = (run: FinishedRun) => known[index].push(run);
      const options = { scope: 'solve', known: known[index], onRun } as const;
      changes.push(changeOf(await compareCases(brazil, edited, { ...PRESETS.quick, seed }, pool, options)));
    }
    const long = await trainWell(edited, LONG.seed, pool);
    reportCover(label, changes, long.cost - base.cost);
    // The optimal cost is concave in plants' prices, so the change lies between the two ends' slopes.
    const [most, back] = [estimatePriceEdit(base, edited), estimatePriceEdit(long, brazil)];
    if (most && back)
      note(
        '  by concavity, between',
        `${millions(-(back.consistent ?? NaN))} and ${millions(most.consistent)}`,
      );
  }
  pool.dispose();
}
