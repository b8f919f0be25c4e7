import type { System } from './system';

/** What happened in one stage of one path. */
export class Dispatch {
  /** In the stage's own money, last-resort slacks included. */
  cost = 0;
  /** Whether there is any unserved load, surplus power or missing water. */
  usesSlack = false;

  // By bus, as power. `spotPrice` is per unit of energy.
  readonly firstStageThermal: Float64Array;
  readonly secondStageThermal: Float64Array;
  readonly hydro: Float64Array;
  readonly deficit: Float64Array;
  readonly unservedLoad: Float64Array;
  readonly surplusPower: Float64Array;
  readonly spotPrice: Float64Array;

  // By hydro. `storage` is at the end of the stage.
  readonly turbined: Float64Array;
  readonly spilled: Float64Array;
  readonly storage: Float64Array;
  readonly missingWater: Float64Array;

  /** By line of the case. */
  readonly flows: Float64Array;

  constructor({ busCount, reservoirs, lineCount }: System) {
    const byBus = () => new Float64Array(busCount);
    const byHydro = () => new Float64Array(reservoirs.length);
    this.firstStageThermal = byBus();
    this.secondStageThermal = byBus();
    this.hydro = byBus();
    this.deficit = byBus();
    this.unservedLoad = byBus();
    this.surplusPower = byBus();
    this.spotPrice = byBus();
    this.turbined = byHydro();
    this.spilled = byHydro();
    this.storage = byHydro();
    this.missingWater = byHydro();
    this.flows = new Float64Array(lineCount);
  }
}

/** Each thermal plant's output, in the case's order. */
export function thermalOutputs(system: System, stage: number, dispatch: Dispatch): number[] {
  const outputs = system.thermalBuses.map(() => 0);
  system.markets(stage).forEach(({ firstStage, flexible }, bus) => {
    const flexibleLevel = dispatch.secondStageThermal[bus] + dispatch.deficit[bus];
    const offers = [...firstStage.offers, ...flexible.offers];
    const levels = [
      ...firstStage.outputs(dispatch.firstStageThermal[bus]),
      ...flexible.outputs(flexibleLevel),
    ];
    offers.forEach(({ thermal }, index) => {
      if (thermal >= 0) outputs[thermal] = levels[index];
    });
  });
  return outputs;
}
