import { expect, it } from 'vitest';
import { BUNDLED_CASES } from '../src/engine/case/bundled';
import { parseCase } from '../src/engine/case/validate';
import { solve } from './support/engine';

const { example } = BUNDLED_CASES;
const hydro = (id, bus, more) => ({ ...example.hydros[0], id, bus, ...more });

it('values each reservoir’s water by all the turbines below it, by bus and for the system', async () => {
  const [{ id: north }] = example.buses;
  const theCase = parseCase({
    ...example,
    horizon: { stages: 3, hoursPerStage: 10, volumePerFlow: 0.5 },
    buses: [...example.buses, { ...example.buses[0], id: 'south' }],
    hydros: [
      hydro('H', north, { productivity: 0.5, downstream: 'weir' }),
      hydro('weir', north, { productivity: 0.2, maxStorage: 0, initialStorage: 0, downstream: 'low' }),
      hydro('low', 'south', { productivity: 0.3 }),
    ],
    inflows: { kind: 'scenarios', seasons: [[100, 30].map((H) => ({ inflow: { H, weir: 0, low: 20 } }))] },
  });
  const { storedEnergy, storages, fans } = await solve(theCase, { iterations: 50 });
  expect(storages.map((one) => one.hydro)).toEqual(['H', 'low']);
  const [upper, lower] = storages.map(({ storage }) => storage.mean);
  expect(Math.min(upper[0], lower[0])).toBeGreaterThan(0);
  // A unit of volume is twenty hours of a unit of flow.
  const ofStage = (stage) => [20 * (0.5 + 0.2 + 0.3) * upper[stage], 20 * 0.3 * lower[stage]];
  for (const stage of [0, 1, 2]) {
    const [inNorth, inSouth] = ofStage(stage);
    expect(storedEnergy.map(({ mean }) => mean[stage])).toEqual(
      [inNorth, inSouth, inNorth + inSouth].map((energy) => expect.closeTo(energy, 2)),
    );
    expect(fans.storage.at(-1).mean[stage]).toBeCloseTo(upper[stage] + lower[stage], 3);
  }
});
