import type { Case } from '../case/schema';
import { InflowModel, type Opening } from './inflow-model';

export interface Prospect extends Pick<Opening, 'probability' | 'demandFactors' | 'renewableFactors'> {
  /** By hydro. */
  inflow: Float64Array;
}

/** What each stage may bring, if the stages before it brought what was expected. */
export function outlookOf(theCase: Case): Prospect[][] {
  const model = new InflowModel(theCase, []);
  const lags = model.initialLags.slice();
  return model.stages.map(({ openings, expected }, stage) => {
    const inflowOf = (opening: Opening) => {
      const inflow = new Float64Array(model.hydroCount);
      model.realise(stage, opening, lags, 0, inflow);
      return inflow;
    };
    const prospects = openings.map((opening) => ({ ...opening, inflow: inflowOf(opening) }));
    model.shiftLags(lags, 0, inflowOf(expected), lags, 0);
    return prospects;
  });
}
