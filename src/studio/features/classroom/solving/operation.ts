import { thermalOutputs, type Dispatch, type System } from '../../../../engine/classroom';
import type { Operation as Pictured } from '../../../kit/system/parts';

/** What was done in one stage, as plain data: all that the picture shows, and what the equations need besides. */
export interface Operation extends Pictured {
  /** In the stage's own money. */
  cost: number;
  usesSlack: boolean;

  // By bus.
  hydro: number[];
  surplusPower: number[];

  /** By hydro. */
  missingWater: number[];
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
