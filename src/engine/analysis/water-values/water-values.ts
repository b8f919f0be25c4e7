import type { Highs } from 'highs';
import { storageRange } from '../../case/series';
import type { TrainedPolicy } from '../../results/policy';
import type { RunSettings } from '../../results/settings';
import { futureCosts } from './future-cost';
import { loadPolicy } from '../load-policy';
import { meanStates } from './mean-states';
import { bandFloor, STORAGE_BANDS } from './storage-bands';

/** A fall in the future cost smaller than this share of it is the solver's rounding. */
const ROUNDING = 1e-10;

export interface WaterValueJob {
  /** The policy whose water is valued. */
  policy: TrainedPolicy;
  /** Its mean operation says where all else is held, so that both policies are read at the same states. */
  planning: TrainedPolicy;
  settings: RunSettings;
  /** One of `valuedHydros`. */
  hydro: number;
}

export interface WaterValues {
  hydro: number;
  /**
   * By reported stage and storage band: the future cost that the band's water saves if it is there at the
   * end of the stage, in that stage's money, per unit of the energy that it yields down the whole cascade.
   * It is negative where the water would have to be spilled at a cost. After the last stage, only a target gives it value.
   */
  values: number[][];
  exact: boolean;
  /** By reported stage: the planning policy's mean storage, as a share of the way from minimum to maximum. */
  meanLevels: number[];
}

/** Differences between the bands' ends need no dual, and so no rule for the kinks. */
export function waterValues(highs: Highs, { policy, planning, settings, hydro }: WaterValueJob): WaterValues {
  const model = loadPolicy(highs, policy, settings);
  const { system, layout } = model;
  const reservoir = (policy.case.hydros ?? [])[hydro];
  const { coordinate } = system.reservoirs[hydro];
  const held = meanStates(loadPolicy(highs, planning, settings), settings.seed);
  // Fuel that is already on its way can't be chosen anew, and only the policy itself has any.
  const own = layout.waiting.size > 0 ? meanStates(model, settings.seed) : held;
  const states = held.map(({ storages, lags }, stage) =>
    Array.from({ length: STORAGE_BANDS + 1 }, (_, band) => {
      const state = layout.createState(storages.with(coordinate, bandFloor(reservoir, band)), lags);
      layout.waiting.of(state).set(own[stage].waiting);
      return state;
    }),
  );
  const { costs, exact } = futureCosts(model, states);

  const [bottom, top] = storageRange(reservoir);
  const range = top - bottom;
  const energyPerStorage = system.energyPerStorage(hydro);
  const bandEnergy = (energyPerStorage * range) / STORAGE_BANDS;
  const { finalTarget: target = { storage: 0, cost: 0 } } = reservoir;
  const missed = (band: number) => target.cost * Math.max(0, target.storage - bandFloor(reservoir, band));
  const values = costs.map((curve, stage) =>
    curve.slice(1).map((fuller, band) => {
      if (stage === system.stages - 1) return (missed(band) - missed(band + 1)) / bandEnergy;
      const saved = curve[band] - fuller;
      const size = system.spillsFreely(hydro) ? saved : Math.abs(saved);
      return size > ROUNDING * (curve[0] + system.units.cost) ? (system.discount * saved) / bandEnergy : 0;
    }),
  );
  return {
    hydro,
    values,
    exact,
    meanLevels: held.map(({ storages }) => (storages[coordinate] - bottom) / range),
  };
}
