import type { Case, Thermal } from './schema';

// Tiny cases with one thing to notice in each. They keep the example's units and prices.

const common = { format: 1, units: { money: 'R$', power: 'MW', storage: 'm³' } } as const;

const slow = (max: number, bus = 'Bus'): Thermal => ({ id: 'G1', bus, cost: 20, max, firstStage: true });
const flexible = (max: number, bus = 'Bus'): Thermal => ({ id: 'G2', bus, cost: 100, max });

const cascade: Case = {
  ...common,
  name: 'Two dams on one river',
  horizon: { stages: 3 },
  buses: [{ id: 'Bus', demand: 120 }],
  hydros: [
    { id: 'H1', bus: 'Bus', maxStorage: 100, initialStorage: 50, maxTurbine: 50, downstream: 'H2' },
    { id: 'H2', bus: 'Bus', maxStorage: 0, initialStorage: 0, maxTurbine: 50 },
  ],
  thermals: [slow(20), flexible(150)],
  inflows: { kind: 'scenarios', seasons: [[{ inflow: { H1: 0, H2: 50 } }, { inflow: { H1: 0, H2: 0 } }]] },
};

const congestion: Case = {
  ...common,
  name: 'Two regions, one thin line',
  horizon: { stages: 3 },
  buses: [
    { id: 'A', demand: 50 },
    { id: 'B', demand: 100 },
  ],
  lines: [{ id: 'A–B', from: 'A', to: 'B', capacity: 50 }],
  hydros: [{ id: 'H', bus: 'A', maxStorage: 50, initialStorage: 50, maxTurbine: 150 }],
  thermals: [slow(20, 'A'), flexible(150, 'B')],
  inflows: { kind: 'scenarios', seasons: [[{ inflow: { H: 160 } }, { inflow: { H: 20 } }]] },
};

const wind: Case = {
  ...common,
  name: 'Wind in dry weather',
  horizon: { stages: 3 },
  buses: [{ id: 'Bus', demand: 100 }],
  hydros: [{ id: 'H', bus: 'Bus', maxStorage: 30, initialStorage: 10, maxTurbine: 100 }],
  thermals: [slow(30), flexible(100)],
  renewables: [{ id: 'W', bus: 'Bus', available: 40 }],
  inflows: {
    kind: 'scenarios',
    seasons: [
      [
        { inflow: { H: 70 }, renewableFactor: { W: 0.25 } },
        { inflow: { H: 10 }, renewableFactor: { W: 1.75 } },
      ],
    ],
  },
};

const notice: Case = {
  ...common,
  name: 'Two stages’ notice',
  horizon: { stages: 3 },
  buses: [{ id: 'Bus', demand: 100 }],
  hydros: [{ id: 'H', bus: 'Bus', maxStorage: 200, initialStorage: 200, maxTurbine: 100 }],
  thermals: [{ ...slow(100), leadStages: 2 }, flexible(100)],
  inflows: { kind: 'scenarios', seasons: [[{ inflow: { H: 100 } }, { inflow: { H: 0 } }]] },
};

const risk: Case = {
  ...common,
  name: 'Fear of a rare drought',
  horizon: { stages: 2 },
  buses: [{ id: 'Bus', demand: 100 }],
  hydros: [{ id: 'H', bus: 'Bus', maxStorage: 100, initialStorage: 50, maxTurbine: 100 }],
  thermals: [slow(50), flexible(100)],
  inflows: {
    kind: 'scenarios',
    seasons: [
      [{ inflow: { H: 50 } }],
      [
        { inflow: { H: 100 }, probability: 0.9 },
        { inflow: { H: 0 }, probability: 0.1 },
      ],
    ],
  },
  risk: { lambda: 0.5, alpha: 0.1 },
};

export const GALLERY_CASES = { cascade, congestion, wind, notice, risk };
export type GalleryName = keyof typeof GALLERY_CASES;
