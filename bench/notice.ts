import { BRAZIL_SCENARIOS } from '../src/editing';
import { BUNDLED_CASES, type Case } from '../src/engine/case';
import { PRESETS, type EnginePool, estimate } from '../src/engine/study';
import { createNodePool } from '../src/workers/node';
import { finishRun } from './finished-run';
import { interval, millions, note } from './report';

/** The consistent policy under Thorough, however long the machine takes. */
async function trainWell(theCase: Case, seed: number, pool: EnginePool) {
  const { result } = await finishRun(
    theCase,
    { ...PRESETS.thorough, timeLimit: undefined, seed },
    pool,
    'solve',
  );
  const [cost, bound] = [result.simulations.consistent?.cost.mean, result.trainings.consistent?.lowerBound];
  return { cost: cost ?? NaN, bound: bound ?? NaN };
}

const NOTICE_SEEDS = 10;

/** What LNG's two months' notice costs. It is small beside the luck of a training, so it takes many seeds. */
export async function notice(): Promise<void> {
  const pool = createNodePool(2);
  const { brazil } = BUNDLED_CASES;
  const changes = { cost: [] as number[], bound: [] as number[] };
  for (let seed = 1; seed <= NOTICE_SEEDS; seed++) {
    const before = await trainWell(brazil, seed, pool);
    const after = await trainWell(BRAZIL_SCENARIOS.lngNotice.apply(brazil), seed, pool);
    const [cost, bound] = [after.cost - before.cost, after.bound - before.bound];
    changes.cost.push(cost);
    changes.bound.push(bound);
    note(`seed ${seed}: change in cost; in the lower bound`, `${millions(cost)}; ${millions(bound)}`);
  }
  pool.dispose();
  const weights = new Float64Array(NOTICE_SEEDS).fill(1 / NOTICE_SEEDS);
  for (const [name, values] of Object.entries(changes))
    note(`mean change in ${name}, million R$`, interval(estimate(Float64Array.from(values), weights, false)));
}
