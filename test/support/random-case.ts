import fc from 'fast-check';
import { parseCase } from '../../src/engine/case/validate';

/** Small valid cases. Round numbers make ties and degenerate vertices common; some need the slacks. */
export const smallCase = fc.noShrink(fc.noBias(fc.gen())).map((generate) => {
  const whole = (min, max) => generate(() => fc.noBias(fc.integer({ min, max })));
  const pick = (...choices) => choices[whole(0, choices.length - 1)];
  const some = (min, max, make) => Array.from({ length: whole(min, max) }, (_, index) => make(index));
  const step = pick(10, 10, 1, 0.37);
  const amount = (min, max) => step * whole(Math.ceil(min / step), Math.floor(max / step));
  const series = (min, max) =>
    pick(
      amount(min, max),
      some(2, 3, () => amount(min, max)),
    );

  const buses = some(1, 4, (index) => ({
    id: `B${index}`,
    demand: pick(0, series(20, 100), series(20, 100), series(60, 120)),
    deficit: pick(
      [],
      [{ cost: 500 }],
      [
        { cost: 300, depth: 0.2 },
        { cost: 900, depth: 0.8 },
      ],
    ),
  }));
  const anyBus = () => pick(...buses).id;
  const lines = some(0, 6, (index) => ({
    id: `L${index}`,
    from: anyBus(),
    to: anyBus(),
    capacity: amount(0, 50),
    ...pick({}, { reverseCapacity: amount(0, 50) }),
    ...pick({}, { reactance: 1 }, { reactance: pick(0.5, 2, 3) }),
  })).filter(({ from, to }) => from !== to);
  const hydros = some(0, 3, (index) => {
    const [minStorage, initialStorage, maxStorage] = some(3, 3, () => amount(0, 120)).sort((a, b) => a - b);
    const downstream = index > 0 ? pick({}, { downstream: `H${whole(0, index - 1)}` }) : {};
    const plant = { maxTurbine: amount(0, 100), productivity: pick(1, 0.8, 1.5) };
    return {
      id: `H${index}`,
      bus: anyBus(),
      minStorage,
      initialStorage,
      maxStorage,
      ...plant,
      ...downstream,
    };
  });
  const thermals = some(0, 7, (index) => ({
    id: `T${index}`,
    bus: anyBus(),
    cost: pick(0, 50, series(10, 200), series(10, 200)),
    min: pick(0, 0, amount(0, 10)),
    max: series(10, 70),
    firstStage: pick(true, false),
  }));

  const byHydro = (make) => Object.fromEntries(hydros.map(({ id }) => [id, make()]));
  const outcomes = (make) =>
    pick([undefined], [undefined, undefined], [0.25, 0.75], [0.2, 0.5, 0.3]).map((probability) => ({
      ...(probability && { probability }),
      ...make(),
    }));
  const noise = pick('additive', 'multiplicative');
  const inflows = pick(
    {
      kind: 'scenarios',
      seasons: some(1, 3, () => outcomes(() => ({ inflow: byHydro(() => amount(0, 90)) }))),
    },
    {
      kind: 'par',
      noise,
      initial: byHydro(() => [amount(0, 60), amount(0, 60)]),
      seasons: some(1, 3, () => ({
        mean: byHydro(() => amount(10, 60)),
        phi: byHydro(() => some(0, 2, () => whole(-3, 8) / 10)),
        openings: outcomes(() => ({
          noise: byHydro(() => (noise === 'additive' ? amount(-30, 30) : whole(2, 18) / 10)),
        })),
      })),
    },
  );
  const horizon = {
    stages: pick(1, 2, 3, 3, 4),
    firstSeason: whole(1, 3),
    hoursPerStage: pick(1, 24),
    discountRate: pick(0, 0.05),
    volumePerFlow: pick(1, 1, 2.628),
  };
  const risk = pick({}, {}, { risk: { lambda: pick(0.3, 1), alpha: pick(0.1, 0.4) } });
  const water = hydros.length > 0 ? { hydros, inflows } : {};
  return parseCase({ format: 1, name: 'Random', horizon, buses, lines, thermals, ...water, ...risk });
});

/** The same system in other units: its costs are `money × power` times the original's. */
export function inOtherUnits(original, { power, money, volume }) {
  const theCase = structuredClone(original);
  const scale = (owner, factor, ...keys) => {
    for (const key of keys.filter((name) => owner[name] !== undefined)) {
      owner[key] = Array.isArray(owner[key])
        ? owner[key].map((value) => value * factor)
        : owner[key] * factor;
    }
  };
  theCase.horizon.volumePerFlow = (theCase.horizon.volumePerFlow ?? 1) * volume;
  for (const bus of theCase.buses) {
    scale(bus, power, 'demand');
    for (const tier of bus.deficit ?? []) scale(tier, money, 'cost');
  }
  for (const line of theCase.lines ?? []) scale(line, power, 'capacity', 'reverseCapacity');
  for (const plant of theCase.thermals) {
    scale(plant, power, 'min', 'max');
    scale(plant, money, 'cost');
  }
  for (const hydro of theCase.hydros ?? []) {
    hydro.productivity = (hydro.productivity ?? 1) * power;
    scale(hydro, volume, 'minStorage', 'maxStorage', 'initialStorage');
  }
  return theCase;
}
