import { expect, it } from 'vitest';
import { hydrosByStorage, storableEnergies } from './rivers';

it('orders hydros by the energy of their water all the way down, and not by its volume', () => {
  const theCase = {
    horizon: { stages: 1, hoursPerStage: 6, volumePerFlow: 3 },
    hydros: [
      { id: 'Weir', maxStorage: 5, minStorage: 5, productivity: 4, downstream: 'Low' },
      { id: 'Low', maxStorage: 100, minStorage: 60 },
      { id: 'High', maxStorage: 10, productivity: 0, downstream: 'Weir' },
    ],
  };
  expect(storableEnergies(theCase)).toEqual([0, 80, 100]);
  expect(hydrosByStorage(theCase).map(({ id }) => id)).toEqual(['High', 'Low', 'Weir']);
});
