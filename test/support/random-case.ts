import fc from 'fast-check';
import { mapSeries } from '../../src/engine/case/series';
import { parseCase } from '../../src/engine/case/validate';

/** Small valid cases. Round numbers make ties and degenerate vertices common; some need the slacks. */
export const smallCase = fc.noShrink(fc.noBias(fc.gen())).map((generate) => drawCase(dice(generate)));

/** The same with dated values, lead times, wind, uncertain demand, load blocks, soft limits, carbon and rivers. */
export const richCase = fc.noShrink(fc.noBias(fc.gen())).map((generate) => {
  const draw = dice(generate);
  return enrich(drawCase(draw), draw);
});

function dice(generate) {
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
  return { whole, pick, some, amount, series };
}

function drawCase({ whole, pick, some, amount, series }) {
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
    const levels = some(3, 3, () => amount(0, 120)).sort((a, b) => a - b);
    // One in four is a run-of-river plant, at a level that is not always zero.
    const [minStorage, initialStorage, maxStorage] = whole(0, 3) === 0 ? Array(3).fill(levels[0]) : levels;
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
}

function enrich(plain, { whole, pick, some, amount, series }) {
  const theCase = structuredClone(plain);
  const { horizon, buses, lines, thermals, hydros = [] } = theCase;
  const varying = (min, max) =>
    pick(
      series(min, max),
      { byStage: some(1, 4, () => amount(min, max)) },
      {
        base: series(min, max),
        growth: { rate: pick(0, 0.05), every: whole(1, 2) },
        spells: some(0, 2, () => ({ from: whole(1, 3), ...pick({}, { to: 3 }), value: amount(min, max) })),
      },
    );
  const sometimes = (item, field, value) => whole(0, 2) === 0 && (item[field] = value);

  const shares = pick(
    [],
    [],
    [0.25, 0.75],
    [[0.2, 0.5], 0.3, [0.5, 0.2]],
    [{ byStage: [0.4, 0] }, { byStage: [0.6, 1] }],
  );
  if (shares.length > 0) horizon.blocks = shares.map((share, block) => ({ id: `P${block}`, share }));
  theCase.renewables = some(0, 2, (index) => ({
    id: `W${index}`,
    bus: pick(...buses).id,
    available: varying(0, 120),
  }));
  for (const item of shares.length > 0 ? [...buses, ...theCase.renewables] : [])
    item.blockFactors = shares.map(() => pick(1, 0.5, 1.5, [0.7, 1.2], { byStage: [1.3, 0] }));
  for (const bus of buses) sometimes(bus, 'demand', varying(20, 120));
  for (const line of lines) {
    sometimes(line, 'capacity', pick(varying(0, 50), { byStage: [30, 0, 20] }));
    sometimes(line, 'reverseCapacity', varying(0, 50));
    sometimes(line, 'cost', amount(0, 30));
  }
  for (const plant of thermals) {
    sometimes(plant, 'cost', varying(10, 200));
    sometimes(plant, 'max', varying(10, 70));
    if (plant.firstStage) plant.leadStages = pick(1, 2, 2, 3, 5);
  }
  for (const hydro of hydros) {
    const { minStorage, maxStorage } = hydro;
    const middle = (minStorage + maxStorage) / 2;
    sometimes(hydro, 'minStorage', pick([minStorage, middle], { byStage: [minStorage, middle, 0] }));
    sometimes(hydro, 'maxStorage', pick([middle, maxStorage], { byStage: [maxStorage, middle] }));
    sometimes(hydro, 'maxTurbine', varying(0, 100));
    sometimes(hydro, 'spillCost', amount(0, 40));
    sometimes(hydro, 'minOutflow', varying(0, 80));
    if (hydro.minOutflow !== undefined && pick(true, false)) hydro.shortfallCost = amount(0, 400);
    sometimes(hydro, 'finalTarget', { storage: amount(0, 130), cost: amount(0, 2000) });
  }

  theCase.inflows ??= { kind: 'scenarios', seasons: [some(1, 3, () => ({ inflow: {} }))] };
  const factorsOf = (items) =>
    Object.fromEntries(items.filter(() => whole(0, 3) > 0).map(({ id }) => [id, whole(0, 20) / 10]));
  const [uncertainBuses, uncertainFarms] = [buses, theCase.renewables].map((items) =>
    items.filter(() => pick(true, false)),
  );
  for (const opening of theCase.inflows.seasons.flatMap((season) => season.openings ?? season))
    Object.assign(opening, {
      demandFactor: factorsOf(uncertainBuses),
      renewableFactor: factorsOf(uncertainFarms),
    });

  for (const plant of thermals) sometimes(plant, 'emissions', pick(0.4, 1));
  sometimes(theCase, 'carbonPrice', varying(0, 80));
  hydros.forEach((hydro, index) => {
    sometimes(hydro, 'spillTo', index > 0 ? pick(null, `H${whole(0, index - 1)}`) : null);
    // A canal.
    if (hydro.downstream && hydro.minStorage === hydro.maxStorage) sometimes(hydro, 'productivity', 0);
  });
  const tiers = [
    { upTo: pick(20, 300), value: pick(100, 400) },
    { upTo: pick(350, 2000), value: pick(0, 30, 100) },
  ];
  if (hydros.length > 0) sometimes(theCase, 'finalValue', tiers.slice(0, whole(1, 2)));
  return parseCase(theCase);
}

/** The same system in other units: its costs are `money × power` times the original's. */
export function inOtherUnits(original, { power, money, volume }) {
  const theCase = structuredClone(original);
  const scale = (owner, factor, ...keys) => {
    for (const key of keys.filter((name) => owner[name] !== undefined)) {
      owner[key] = mapSeries(owner[key], (value) => value * factor);
    }
  };
  theCase.horizon.volumePerFlow = (theCase.horizon.volumePerFlow ?? 1) * volume;
  for (const bus of theCase.buses) {
    scale(bus, power, 'demand');
    for (const tier of bus.deficit ?? []) scale(tier, money, 'cost');
  }
  for (const line of theCase.lines ?? []) {
    scale(line, power, 'capacity', 'reverseCapacity');
    scale(line, money, 'cost');
  }
  for (const farm of theCase.renewables ?? []) scale(farm, power, 'available');
  for (const plant of theCase.thermals) {
    scale(plant, power, 'min', 'max');
    scale(plant, money, 'cost');
  }
  scale(theCase, money, 'carbonPrice');
  for (const tier of theCase.finalValue ?? []) {
    scale(tier, power, 'upTo');
    scale(tier, money, 'value');
  }
  for (const hydro of theCase.hydros ?? []) {
    hydro.productivity = (hydro.productivity ?? 1) * power;
    scale(hydro, volume, 'minStorage', 'maxStorage', 'initialStorage');
    scale(hydro, money * power, 'spillCost', 'shortfallCost');
    scale(hydro.finalTarget ?? {}, volume, 'storage');
    scale(hydro.finalTarget ?? {}, (money * power) / volume, 'cost');
  }
  return theCase;
}
