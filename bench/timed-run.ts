import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { BRAZIL_SCENARIOS, type ScenarioName } from '../src/editing';
import { BUNDLED_CASES, type Case } from '../src/engine/case';
import {
  type SolveCounts,
  type Estimate,
  type PolicyName,
  type StudyResult,
  type TrainedName,
  type Figures,
  type Settling,
  figuresOf,
  settlingOf,
  Run,
  PRESETS,
  type RunSettings,
} from '../src/engine/study';
import { createNodePool } from '../src/workers/node';

/** A run on the Brazilian case, by default of one path a pass, which `stages` and `plants` multiply in size. */
export interface Job {
  scope: 'solve' | 'study';
  settings: Partial<RunSettings>;
  workers: number;
  stages?: number;
  plants?: number;
  scenario?: ScenarioName;
}

const ONE_PATH = { ...PRESETS.standard, batches: undefined };

export interface Measurement {
  seconds: number;
  /** Of all the threads, start-up included. Other load on the machine moves it less than it moves `seconds`. */
  cpuSeconds: number;
  /** The process's peak resident memory. */
  megabytes: number;
  solves: SolveCounts;
  trainings: Partial<Record<TrainedName, { lowerBound: number; seconds: number; distance?: Estimate }>>;
  costs: Partial<Record<PolicyName, { cost: Estimate; fullCost: Estimate }>>;
  differences: StudyResult['differences'];
  figures: Figures;
  settling: Settling;
}

/** Each job gets a process of its own, so that neither compiled code nor memory carries over. */
export async function measure(job: Job): Promise<Measurement> {
  const { stdout } = await promisify(execFile)(process.execPath, [
    process.argv[1],
    '--job',
    JSON.stringify(job),
  ]);
  return JSON.parse(stdout) as Measurement;
}

export async function measureInThisProcess(jobText: string): Promise<void> {
  const job = JSON.parse(jobText) as Job;
  const pool = createNodePool(job.workers);
  const brazil = enlargedBrazil(job);
  const theCase = job.scenario ? BRAZIL_SCENARIOS[job.scenario].apply(brazil) : brazil;
  const run = new Run(theCase, { ...ONE_PATH, ...job.settings }, pool, {
    scope: job.scope,
  });
  const result = await run.start();
  const { seconds, solves, trainings, simulations, differences } = result;
  pool.dispose();
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  const { user, system } = process.cpuUsage();
  const cpuSeconds = (user + system) / 1e6;
  const bulky = new Set([
    'bounds',
    'breakdown',
    'fans',
    'meanFlows',
    'pathCosts',
    'pathWeights',
    'storedEnergy',
    'storages',
    'blockPrices',
  ]);
  const measurement: Measurement = {
    seconds,
    cpuSeconds,
    megabytes,
    solves,
    trainings,
    costs: simulations,
    differences,
    figures: figuresOf(result),
    settling: settlingOf(result),
  };
  console.log(JSON.stringify(measurement, (key, value: unknown) => (bulky.has(key) ? undefined : value)));
}

/** Each plant is split into smaller ones with slightly different costs, so that no two merge. */
function enlargedBrazil({ stages = 1, plants = 1 }: Job): Case {
  const { brazil } = BUNDLED_CASES;
  const { horizon } = brazil;
  return {
    ...brazil,
    horizon: {
      ...horizon,
      stages: stages * horizon.stages,
      reportStages: stages * (horizon.reportStages ?? 1),
    },
    thermals: brazil.thermals.flatMap(({ id, cost, min = 0, max, ...plant }) =>
      Array.from({ length: plants }, (_, part) => ({
        ...plant,
        id: `${id}.${part}`,
        cost: Number(cost) + part / 10,
        min: Number(min) / plants,
        max: Number(max) / plants,
      })),
    ),
  };
}
