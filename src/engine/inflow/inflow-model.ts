import { hasFactors, openingsOf, probabilitiesOf } from '../case/openings';
import { entryOf } from '../basics/records';
import type { Case, ParInflows, ScenarioInflows } from '../case/schema';
import { cyclic, seasonOf } from '../case/series';
import { shortTour } from './tour';

/** One outcome of a stage. Each hydro's inflow is `offset + factor × forecast`. */
export interface Opening {
  probability: number;
  offsets: Float64Array;
  factors: Float64Array;
  /** What multiplies each bus's demand, and each renewable's power. */
  demandFactors: Float64Array;
  renewableFactors: Float64Array;
}

type InflowOutcome = Pick<Opening, 'probability' | 'offsets' | 'factors'>;

/** A stage's inflow distribution, given the lags. Plain scenarios are the case with a forecast of zero. */
export interface StageInflows {
  /** In the case's order. */
  openings: Opening[];
  /** The mean of the openings. */
  expected: Opening;
  /** Indices of the openings, by the energy that they bring. */
  dryToWet: number[];
  /** The same, in an order that keeps like beside like at every hydro, so that each solve is few pivots from the last. */
  tour(): number[];
  /** The forecast is `constants[hydro] + Σ phi[lag] × lags[lag]`, over the hydro's own lags. */
  constants: Float64Array;
  phi: Float64Array;
}

/** The inflows of a case as a linear process. Its state, the lags, lists each hydro's latest inflows in turn. */
export class InflowModel {
  readonly hydroCount: number;
  readonly lagCount: number;
  /** Hydro h's lags run from `firstLag[h]` (the latest) to just before `firstLag[h + 1]`. */
  readonly firstLag: number[] = [0];
  readonly initialLags: Float64Array;
  readonly stages: StageInflows[];
  /** Whether openings with the same inflows may still differ, in wind or demand. */
  readonly hasFactors: boolean;

  /** `energyPerFlow` weighs the hydros against each other, to tell dry openings from wet. */
  constructor(theCase: Case, energyPerFlow: number[]) {
    const { buses, hydros = [], renewables = [], inflows = NO_INFLOWS, horizon } = theCase;
    const [byBus, byRenewable] = [buses, renewables].map(factorReader);
    this.hasFactors = hasFactors(inflows);
    const ids = hydros.map(({ id }) => id);
    const orders = ids.map((id) => lagOrder(inflows, id));
    for (const order of orders) this.firstLag.push(this.firstLag[this.firstLag.length - 1] + order);
    this.hydroCount = ids.length;
    this.lagCount = this.firstLag[ids.length];
    this.initialLags = Float64Array.from(
      ids.flatMap((id, hydro) =>
        inflows.kind === 'par' && orders[hydro] > 0 ? inflows.initial[id].slice(0, orders[hydro]) : [],
      ),
    );
    const seasons = inflows.seasons.map((_, season) => {
      const { typical, ...parts } =
        inflows.kind === 'par'
          ? parSeason(inflows, season, ids, orders)
          : scenarioSeason(inflows, season, ids);
      const byHydro = parts.openings.map(({ offsets, factors }) =>
        energyPerFlow.map((energy, hydro) => energy * (offsets[hydro] + factors[hydro] * typical[hydro])),
      );
      const energies = byHydro.map((all) => all.reduce((sum, energy) => sum + energy, 0));
      let tour: number[] | undefined;
      const dryToWet = [...energies.keys()].sort((a, b) => energies[a] - energies[b]);
      const openings = openingsOf(inflows, season).map(({ demandFactor, renewableFactor }, opening) => ({
        ...parts.openings[opening],
        demandFactors: byBus(demandFactor),
        renewableFactors: byRenewable(renewableFactor),
      }));
      return {
        ...parts,
        openings,
        expected: meanOpening(openings),
        dryToWet,
        tour: () => (tour ??= shortTour(byHydro, dryToWet)),
      };
    });
    this.stages = Array.from({ length: horizon.stages }, (_, stage) =>
      cyclic(seasons, seasonOf(horizon, stage)),
    );
  }

  /** Writes each hydro's inflow. The lags are read from `state`, starting at `lagsAt`. */
  realise(stage: number, opening: Opening, state: Float64Array, lagsAt: number, inflow: Float64Array): void {
    const { constants, phi } = this.stages[stage];
    const { firstLag } = this;
    for (let hydro = 0; hydro < this.hydroCount; hydro++) {
      let forecast = constants[hydro];
      for (let lag = firstLag[hydro]; lag < firstLag[hydro + 1]; lag++)
        forecast += phi[lag] * state[lagsAt + lag];
      inflow[hydro] = opening.offsets[hydro] + opening.factors[hydro] * forecast;
    }
  }

  /** Writes the lags that follow an inflow into `next`, starting at `nextAt`. `next` may be `state`. */
  shiftLags(
    state: Float64Array,
    lagsAt: number,
    inflow: Float64Array,
    next: Float64Array,
    nextAt: number,
  ): void {
    const { firstLag } = this;
    for (let hydro = 0; hydro < this.hydroCount; hydro++) {
      const first = firstLag[hydro];
      for (let lag = firstLag[hydro + 1] - 1; lag >= first; lag--) {
        next[nextAt + lag] = lag === first ? inflow[hydro] : state[lagsAt + lag - 1];
      }
    }
  }
}

const NO_INFLOWS: ScenarioInflows = { kind: 'scenarios', seasons: [[{ inflow: {} }]] };

/** Turns a table of factors into a list in the items' order. */
function factorReader(items: { id: string }[]) {
  const ones = new Float64Array(items.length).fill(1);
  return (table?: Record<string, number>) =>
    table ? Float64Array.from(items, ({ id }) => entryOf(table, id) ?? 1) : ones;
}

function lagOrder(inflows: ParInflows | ScenarioInflows, id: string): number {
  return inflows.kind === 'par' ? Math.max(...inflows.seasons.map(({ phi }) => phi[id].length)) : 0;
}

function scenarioSeason({ seasons }: ScenarioInflows, season: number, ids: string[]) {
  const zeros = new Float64Array(ids.length);
  const openings = withProbabilities(seasons[season], ({ inflow }) => ({
    offsets: Float64Array.from(ids, (id) => inflow[id]),
    factors: zeros,
  }));
  return { openings, constants: zeros, phi: new Float64Array(0), typical: zeros };
}

function parSeason({ seasons, noise: kind }: ParInflows, season: number, ids: string[], orders: number[]) {
  const { mean, phi } = seasons[season];
  const openings = withProbabilities(seasons[season].openings, ({ noise }) => ({
    offsets: Float64Array.from(ids, (id) => (kind === 'additive' ? noise[id] : 0)),
    factors: Float64Array.from(ids, (id) => (kind === 'additive' ? 1 : noise[id])),
  }));
  return {
    openings,
    constants: Float64Array.from(ids, (id) =>
      phi[id].reduce(
        (sum, weight, lag) => sum - weight * cyclic(seasons, season - lag - 1).mean[id],
        mean[id],
      ),
    ),
    phi: Float64Array.from(
      ids.flatMap((id, hydro) => Array.from({ length: orders[hydro] }, (_, lag) => phi[id][lag] ?? 0)),
    ),
    typical: Float64Array.from(ids, (id) => mean[id]),
  };
}

function withProbabilities<T extends { probability?: number }>(
  outcomes: T[],
  toNoise: (outcome: T) => Omit<InflowOutcome, 'probability'>,
): InflowOutcome[] {
  const probabilities = probabilitiesOf(outcomes);
  return outcomes.map((outcome, index) => ({ probability: probabilities[index], ...toNoise(outcome) }));
}

function meanOpening(openings: Opening[]): Opening {
  // Taken about 1, the mean of factors that are all 1 is exactly 1.
  const mean = (part: Exclude<keyof Opening, 'probability'>, about = 0) =>
    openings[0][part].map((_, at) =>
      openings.reduce((sum, one) => sum + one.probability * (one[part][at] - about), about),
    );
  return {
    probability: 1,
    offsets: mean('offsets'),
    factors: mean('factors'),
    demandFactors: mean('demandFactors', 1),
    renewableFactors: mean('renewableFactors', 1),
  };
}
