import { produce } from 'immer';
import { BUNDLED_CASES } from '../../src/engine/case/bundled';
import { parseCase } from '../../src/engine/case/validate';
import { Solvers } from '../../src/engine/lp/solvers';
import { highs } from './engine';

export const solvers = new Solvers(highs, 'auto');
export const { example } = BUNDLED_CASES;

export const exampleWith = (recipe) => parseCase(produce(example, (draft) => void recipe(draft)));

/** Legal cases that lack something which the example has, or have something that it lacks. */
export const ODD_CASES = {
  'no hydro': exampleWith((draft) => {
    delete draft.hydros;
    delete draft.inflows;
  }),
  'no first-stage plant': exampleWith((draft) => delete draft.thermals[0].firstStage),
  'only first-stage plants': exampleWith((draft) => (draft.thermals[1].firstStage = true)),
  'no thermal plant': exampleWith((draft) => (draft.thermals = [])),
  'one stage': exampleWith((draft) => (draft.horizon.stages = 1)),
  'no room to store': exampleWith((draft) =>
    Object.assign(draft.hydros[0], { maxStorage: 0, initialStorage: 0 }),
  ),
  'must-run above demand': exampleWith((draft) => Object.assign(draft.thermals[1], { min: 110, max: 120 })),
  'dated values': exampleWith((draft) => {
    draft.buses[0].demand = { byStage: [90, 110] };
    Object.assign(draft.hydros[0], {
      maxStorage: { byStage: [150, 80, 120] },
      minStorage: { byStage: [20, 0] },
    });
  }),
  'deficit tiers': exampleWith((draft) => {
    draft.thermals[1].max = 10;
    draft.buses[0].deficit = [{ cost: 300, depth: 0.1 }, { cost: 900 }];
  }),
};

/** The example with terms that the dissertation's model lacks. */
export const EXTENDED_CASES = {
  'wind and uncertain demand': exampleWith((draft) => {
    draft.renewables = [{ id: 'W', bus: 'Bus', available: 40 }];
    draft.thermals[1].max = 10;
    draft.buses[0].deficit = [{ cost: 900 }, { cost: 300, depth: 0.1 }];
    draft.inflows.seasons[0].forEach((opening, at) => {
      opening.renewableFactor = { W: [3, 1, 0][at] };
      opening.demandFactor = { Bus: [0.9, 1, 1.3][at] };
    });
  }),
  'two stages’ notice': exampleWith((draft) => {
    draft.horizon.discountRate = 0.1;
    draft.hydros[0].initialStorage = 40;
    draft.thermals[0].leadStages = 2;
    draft.thermals.push({ id: 'G3', bus: 'Bus', cost: 45, max: 15, firstStage: true });
  }),
};

const INFLOWS = [100, 50, 30];
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const upTo = (last) => Array.from({ length: last + 1 }, (_, index) => index);

/**
 * The example's expected cost from the start of each stage, for each whole storage, by dynamic programming
 * over whole units. It shares no code with the engine. `committed[stage][g1][storage]` has G1 fixed, and paid.
 */
export function exampleByEnumeration() {
  const none = upTo(150).map(() => 0);
  const [planning, consistent, committed] = [{ 3: none }, { 3: none }, {}];
  function cheapest(water, g1, later) {
    let least = Infinity;
    for (let hydro = 0; hydro <= Math.min(water, 100 - g1); hydro++) {
      least = Math.min(least, 20 * g1 + 100 * (100 - g1 - hydro) + later[Math.min(150, water - hydro)]);
    }
    return least;
  }
  for (const stage of [2, 1, 0]) {
    planning[stage] = upTo(150).map((storage) =>
      mean(
        INFLOWS.map((inflow) =>
          Math.min(...upTo(20).map((g1) => cheapest(storage + inflow, g1, planning[stage + 1]))),
        ),
      ),
    );
    committed[stage] = upTo(20).map((g1) =>
      upTo(150).map((storage) =>
        mean(INFLOWS.map((inflow) => cheapest(storage + inflow, g1, consistent[stage + 1]))),
      ),
    );
    consistent[stage] = upTo(150).map((storage) =>
      Math.min(...committed[stage].map((costs) => costs[storage])),
    );
  }
  return { planning, consistent, committed };
}
