import { isSame } from '../../../../engine/basics';
import type { Case } from '../../../../engine/case';
import {
  CutPool,
  Dispatch,
  DispatchProblem,
  StateLayout,
  textbookSystem,
  type Solvers,
} from '../../../../engine/classroom';
import { isClose, snap, sum } from '../solving/numbers';
import { toOperation, type Operation } from '../solving/operation';
import { drawStage, exerciseMark } from './variant';

/** Draws of a variant's numbers, among which it takes the first that makes good exercises. */
const ATTEMPTS = 150;
/** How far, as a share of a reservoir, the cost must be straight on both sides of its storage. */
const STRAIGHT = 0.005;

export interface Outcome extends Operation {
  probability: number;
}

/** What one more unit of a reservoir's water does in one opening. */
interface Worth {
  saving: number;
  /** The energy of each thermal plant that one more unit of water replaces. */
  replaced: number[];
  deficitAvoided: number;
}

interface Reservoir {
  name: string;
  storage: number;
  /** What a unit of its water can make, in its own plant and in those below. */
  energy: number;
  /** By opening. */
  worths: Worth[];
}

export interface Commitment {
  forecast: Outcome;
  /** With the slow plants as the forecast set them. */
  outcomes: Outcome[];
}

export type NoGap = 'noSlowPlant' | 'certain' | 'noOneGap';

/** One variant, solved. */
export interface Sheet {
  variant: number;
  /** Of the case that it was drawn from. */
  mark: string;
  stage: Case;
  outcomes: Outcome[];
  /** Those with room to store. */
  reservoirs: Reservoir[];
  commitment: Commitment | NoGap;
}

export const expected = (outcomes: Outcome[], value = (opening: number) => outcomes[opening].cost) =>
  sum(outcomes.map(({ probability }, opening) => probability * value(opening)));

export const slowOutputIn = (stage: Case, { thermals }: Outcome) =>
  snap(sum(thermals.filter((_, plant) => stage.thermals[plant].firstStage)));

/** As everywhere in the studio, it is per unit of the energy that the water can make. */
export const waterValueOf = ({ worths, energy }: Reservoir, opening: number) =>
  energy > 0 ? worths[opening].saving / energy : 0;

/** The opening that the first exercise is about. */
export function dearestOf(outcomes: Outcome[]): number {
  const most = Math.max(...outcomes.map(({ cost }) => cost));
  return outcomes.findIndex(({ cost }) => isClose(cost, most));
}

/** Dispatches a one-stage case in each of its openings, or on their forecast. */
function operate(stage: Case, solvers: Solvers, on: 'openings' | 'forecast' = 'openings'): Outcome[] {
  const system = textbookSystem(stage);
  const layout = new StateLayout(system, 'hd');
  const problem = new DispatchProblem(
    { system, method: 'hd', layout, solvers },
    0,
    new CutPool(layout.size, 0),
  );
  const state = layout.initialState();
  const { openings, expected: forecast } = system.inflows.stages[0];
  const outcomes = (on === 'forecast' ? [forecast] : openings).map((opening) => {
    const [inflow, dispatch] = [new Float64Array(system.reservoirs.length), new Dispatch(system)];
    system.inflows.realise(0, opening, state, layout.lags.at, inflow);
    problem.solve(state, inflow, opening);
    problem.readDispatch(dispatch, false);
    return { ...toOperation(system, 0, inflow, dispatch), probability: opening.probability };
  });
  problem.reset();
  return outcomes;
}

const isBalanced = (outcomes: Outcome[]) => !outcomes.some(({ usesSlack }) => usesSlack);

/** Undefined at a kink, where a unit more and a unit less differ and the water has no one value. */
function valueWater(
  stage: Case,
  hydro: number,
  outcomes: Outcome[],
  solvers: Solvers,
): Reservoir | undefined {
  const { hydros = [], horizon } = stage;
  const { id, initialStorage, maxStorage } = hydros[hydro];
  const step = STRAIGHT * Number(maxStorage);
  const [less, more] = [-step, step].map((change) =>
    operate(
      { ...stage, hydros: hydros.with(hydro, { ...hydros[hydro], initialStorage: initialStorage + change }) },
      solvers,
    ),
  );
  if (!outcomes.every(({ cost }, at) => isClose(less[at].cost + more[at].cost, 2 * cost, 1)))
    return undefined;

  const saved = (before: number, after: number) => snap(Number(((before - after) / step).toPrecision(7)));
  const energySaved = (before: number, after: number) => (horizon.hoursPerStage ?? 1) * saved(before, after);
  const worths = outcomes.map(({ cost, thermals, deficit }, at) => ({
    saving: saved(cost, more[at].cost),
    replaced: thermals.map((output, plant) => energySaved(output, more[at].thermals[plant])),
    deficitAvoided: energySaved(sum(deficit), sum(more[at].deficit)),
  }));
  return { name: id, storage: initialStorage, energy: textbookSystem(stage).energyPerStorage(hydro), worths };
}

function commit(stage: Case, free: Outcome[], solvers: Solvers): Commitment | NoGap {
  const { thermals, buses } = stage;
  if (!thermals.some(({ firstStage }) => firstStage)) return 'noSlowPlant';
  const weather = free.map(({ inflow, demand, renewable, curtailed }) => [
    inflow,
    demand,
    sum([...renewable, ...curtailed]),
  ]);
  if (weather.every((one) => isSame(one, weather[0], 1e-9))) return 'certain';

  // A slow plant that ties with another source, free water included, has no one place in the merit order.
  const prices = [
    0,
    ...[...thermals, ...buses.flatMap(({ deficit = [] }) => deficit)].map(({ cost }) => cost),
  ];
  const isTied = (cost: unknown) => prices.indexOf(Number(cost)) !== prices.lastIndexOf(Number(cost));
  if (thermals.some(({ firstStage, cost }) => firstStage && isTied(cost))) return 'noOneGap';

  const [forecast] = operate(stage, solvers, 'forecast');
  const fixed = thermals.map((plant, index) => {
    const output = snap(forecast.thermals[index]);
    return plant.firstStage ? { ...plant, min: output, max: output } : plant;
  });
  const outcomes = operate({ ...stage, thermals: fixed }, solvers);
  return isBalanced([forecast, ...outcomes]) ? { forecast, outcomes } : 'noOneGap';
}

type SolvedStage = Omit<Sheet, 'variant' | 'mark'>;

function solveStage(stage: Case, solvers: Solvers): SolvedStage | undefined {
  const outcomes = operate(stage, solvers);
  if (!isBalanced(outcomes)) return undefined;
  const reservoirs: Reservoir[] = [];
  for (const [hydro, { minStorage, maxStorage }] of (stage.hydros ?? []).entries()) {
    if (minStorage === maxStorage) continue;
    const reservoir = valueWater(stage, hydro, outcomes, solvers);
    if (!reservoir) return undefined;
    reservoirs.push(reservoir);
  }
  return { stage, outcomes, reservoirs, commitment: commit(stage, outcomes, solvers) };
}

/** Counts what would make a sheet dull, or leave it an exercise short. */
function flawsOf({ stage, outcomes, reservoirs, commitment }: SolvedStage): number {
  const values = reservoirs.map(({ worths }) => worths.map(({ saving }) => saving));
  const flaws = [
    values.length > 0 && values.every((byOpening) => byOpening[dearestOf(outcomes)] === 0),
    values.length > 0 && outcomes.length > 1 && values.every((byOpening) => new Set(byOpening).size === 1),
    typeof commitment === 'object' && slowOutputIn(stage, commitment.forecast) === 0,
    typeof commitment === 'object' && isClose(expected(commitment.outcomes), expected(outcomes), 1),
  ];
  return flaws.filter(Boolean).length + (commitment === 'noOneGap' ? 2 : 0);
}

function solveVariant(theCase: Case, variant: number, solvers: Solvers): Sheet | undefined {
  let best: SolvedStage | undefined;
  for (let attempt = 0; attempt < ATTEMPTS && (!best || flawsOf(best) > 0); attempt++) {
    const sheet = solveStage(drawStage(theCase, variant, attempt), solvers);
    if (sheet && (!best || flawsOf(sheet) < flawsOf(best))) best = sheet;
  }
  return best && { ...best, variant, mark: exerciseMark(theCase) };
}

/** Variants of a case with no `obstacleIn` it. None, if one of them can't be set. */
export function setExercises(theCase: Case, variants: number[], solvers: Solvers): Sheet[] {
  const sheets: Sheet[] = [];
  for (const variant of variants) {
    const sheet = solveVariant(theCase, variant, solvers);
    if (!sheet) return [];
    sheets.push(sheet);
  }
  return sheets;
}
