import type { Highs } from 'highs';
import { energyInStore, shortOfFinalValue } from '../../model/final-value';
import type { System } from '../../model/system';
import type { TrainedPolicy } from '../../results/policy';
import type { RunSettings } from '../../results/settings';
import { futureCosts } from './future-cost';
import { loadPolicy } from '../load-policy';
import { meanStates } from './mean-states';
import { bandEdges, STORAGE_BANDS, valuedHydros, type Store } from './storage-bands';

/** A fall in the future cost smaller than this share of it is the solver's rounding. */
const ROUNDING = 1e-10;

export interface WaterValueJob {
  /** The policy whose water is valued. */
  policy: TrainedPolicy;
  /** Its mean operation says where all else is held, so that both policies are read at the same states. */
  planning: TrainedPolicy;
  settings: RunSettings;
  /** One of `valuedStores`. For the total, every reservoir is equally full. */
  hydro: Store;
}

export interface WaterValues {
  hydro: Store;
  /**
   * By reported stage and storage band: the future cost that the band's water saves if it is there at the
   * end of the stage, in that stage's money, per unit of the energy that it yields down the whole cascade.
   * It is negative where the water would have to be spilled at a cost. After the last stage, only targets and a final value give it value.
   */
  values: number[][];
  exact: boolean;
  /** By reported stage: the planning policy's mean storage, as a share of the way from minimum to maximum. */
  meanLevels: number[];
}

/** What is owed for ending the last stage with these storages. */
function finalCost(system: System, storages: Float64Array): number {
  const { hydros = [], finalValue = [] } = system.source;
  const byHydro = system.reservoirs.map(
    ({ coordinate }, hydro) => storages[coordinate] ?? hydros[hydro].initialStorage,
  );
  return hydros.reduce(
    (cost, { finalTarget: target }, hydro) =>
      cost + (target ? target.cost * Math.max(0, target.storage - byHydro[hydro]) : 0),
    shortOfFinalValue(finalValue, energyInStore(system, byHydro)),
  );
}

/** Differences between the bands' ends need no dual, and so no rule for the kinks. */
export function waterValues(highs: Highs, { policy, planning, settings, hydro }: WaterValueJob): WaterValues {
  const model = loadPolicy(highs, policy, settings);
  const { system, layout } = model;
  const moved = (hydro === 'total' ? valuedHydros(policy.case) : [hydro]).map((at) => ({
    coordinate: system.reservoirs[at].coordinate,
    edges: bandEdges(policy.case, at),
    energy: system.energyPerStorage(at),
    spillsFreely: system.spillsFreely(at),
  }));
  const held = meanStates(loadPolicy(highs, planning, settings), settings.seed);
  // Fuel that is already on its way can't be chosen anew, and only the policy itself has any.
  const own = layout.waiting.size > 0 ? meanStates(model, settings.seed) : held;
  const states = held.map(({ storages, lags }, stage) =>
    Array.from({ length: STORAGE_BANDS + 1 }, (_, band) => {
      const levels = storages.slice();
      for (const { coordinate, edges } of moved) levels[coordinate] = edges[band];
      const state = layout.createState(levels, lags);
      layout.waiting.of(state).set(own[stage].waiting);
      return state;
    }),
  );
  const { costs, exact } = futureCosts(model, states);

  const usableEnergy = (storageOf: (one: (typeof moved)[number]) => number) =>
    moved.reduce((sum, one) => sum + one.energy * (storageOf(one) - one.edges[0]), 0);
  const range = usableEnergy(({ edges }) => edges[STORAGE_BANDS]);
  const bandEnergy = range / STORAGE_BANDS;
  const spillsFreely = moved.every((one) => one.spillsFreely);
  const values = costs.map((later, stage) => {
    const isLast = stage === system.stages - 1;
    const curve = isLast ? states[stage].map((state) => finalCost(system, layout.storages.of(state))) : later;
    return curve.slice(1).map((fuller, band) => {
      const saved = curve[band] - fuller;
      if (isLast) return saved / bandEnergy;
      const size = spillsFreely ? saved : Math.abs(saved);
      return size > ROUNDING * (curve[0] + system.units.cost) ? (system.discount * saved) / bandEnergy : 0;
    });
  });
  const meanLevels = held.map(
    ({ storages }) => usableEnergy(({ coordinate }) => storages[coordinate]) / range,
  );
  return { hydro, values, exact, meanLevels };
}
