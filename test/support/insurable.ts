/** One stage, dry once in ten. Committing the plant costs 400, and saves 2,000 of deficit if it is dry. */
export const insurable = {
  format: 1,
  name: 'Insurable',
  units: { money: 'R$' },
  horizon: { stages: 1 },
  buses: [{ id: 'Bus', demand: 20, deficit: [{ cost: 100 }] }],
  hydros: [{ id: 'H', bus: 'Bus', maxStorage: 150, initialStorage: 0, maxTurbine: 20 }],
  thermals: [{ id: 'G1', bus: 'Bus', cost: 20, max: 20, firstStage: true }],
  inflows: { kind: 'scenarios', seasons: [[{ probability: 0.1, inflow: { H: 0 } }, { inflow: { H: 20 } }]] },
};
