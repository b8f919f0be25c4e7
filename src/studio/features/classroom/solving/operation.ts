import { thermalOutputs, type Dispatch, type System } from '../../../../engine/classroom';

/** What was done in one stage, as plain data in the case's order. */
export interface Operation {
  /** In the stage's own money. */
  cost: number;
  usesSlack: boolean;
  thermals: number[];

  // By bus. `demand` is what occurred; `renewable` is the wind and sun used, and `curtailed` the rest.
  demand: number[];
  renewable: number[];
  curtailed: number[];
  hydro: number[];
  deficit: number[];
  unservedLoad: number[];
  surplusPower: number[];
  spotPrice: number[];

  // By hydro. `storage` is at the end of the stage.
  inflow: number[];
  turbined: number[];
  spilled: number[];
  storage: number[];
  missingWater: number[];

  /** By line. */
  flows: number[];
}

export function toOperation(
  system: System,
  stage: number,
  inflow: Float64Array,
  dispatch: Dispatch,
): Operation {
  return {
    cost: dispatch.cost,
    usesSlack: dispatch.usesSlack,
    thermals: thermalOutputs(system, stage, dispatch),
    demand: [...dispatch.demand],
    renewable: [...dispatch.renewable],
    curtailed: [...dispatch.curtailment],
    hydro: [...dispatch.hydro],
    deficit: [...dispatch.deficit],
    unservedLoad: [...dispatch.unservedLoad],
    surplusPower: [...dispatch.surplusPower],
    spotPrice: [...dispatch.spotPrice],
    inflow: [...inflow],
    turbined: [...dispatch.turbined],
    spilled: [...dispatch.spilled],
    storage: [...dispatch.storage],
    missingWater: [...dispatch.missingWater],
    flows: [...dispatch.flows],
  };
}
