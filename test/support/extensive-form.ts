// A case's whole scenario tree as one LP, straight from the definitions in docs/model.md. It shares no code
// with src/: lines have angles, every plant has a column, and risk is nested through each node's value.
import { highs } from './engine';

const wrap = (list, index) => list[((index % list.length) + list.length) % list.length];

class Lp {
  lower = [];
  upper = [];
  rows = [];

  column(lower = 0, upper = Infinity) {
    this.lower.push(lower);
    return this.upper.push(upper) - 1;
  }

  /** `terms` are [coefficient, column] pairs. */
  row(terms, lower, upper = lower) {
    const entries = new Map();
    for (const [coefficient, column] of terms) entries.set(column, (entries.get(column) ?? 0) + coefficient);
    this.rows.push({ entries: [...entries].filter(([, value]) => value !== 0), lower, upper });
  }

  /** A free column equal to the terms. */
  define(terms) {
    const column = this.column(-Infinity);
    this.row([[-1, column], ...terms], 0);
    return column;
  }

  minimise(objective) {
    const model = highs.createModel();
    model.options.set({ output_flag: false });
    model.addVars(this.lower, this.upper);
    model.changeColCost(objective, 1);
    for (const { entries, lower, upper } of this.rows) {
      model.addRow(lower, upper, {
        indices: entries.map(([at]) => at),
        values: entries.map(([, value]) => value),
      });
    }
    const { modelStatus } = model.run();
    const value = model.getObjectiveValue();
    model.dispose();
    if (modelStatus !== highs.constants.modelStatus.optimal)
      throw new Error(`Tree LP ended with ${modelStatus}`);
    return value;
  }
}

/** Each outcome of a season: its probability, and every hydro's inflows so far, the latest first. */
function branches({ inflows, hydros = [] }, season, past) {
  if (!inflows) return [{ probability: 1, outcome: {}, past }];
  const here = wrap(inflows.seasons, season);
  const outcomes = here.openings ?? here;
  const inflowOf = (outcome, id) => {
    if (inflows.kind === 'scenarios') return outcome.inflow[id];
    const anomaly = (lag) => past[id][lag] - wrap(inflows.seasons, season - 1 - lag).mean[id];
    const forecast = here.phi[id].reduce((sum, phi, lag) => sum + phi * anomaly(lag), here.mean[id]);
    return inflows.noise === 'additive' ? forecast + outcome.noise[id] : forecast * outcome.noise[id];
  };
  return outcomes.map((outcome) => ({
    outcome,
    probability: outcome.probability ?? 1 / outcomes.length,
    past: Object.fromEntries(hydros.map(({ id }) => [id, [inflowOf(outcome, id), ...(past[id] ?? [])]])),
  }));
}

/** A series in a stage, counted from 0. */
function valueIn({ firstSeason = 1 }, stage, series) {
  if (series.byStage) return series.byStage[stage] ?? series.byStage.at(-1);
  if (series.base === undefined) return wrap([series].flat(), firstSeason - 1 + stage);
  const { base, growth: { rate, every } = { rate: 0, every: 1 }, spells = [] } = series;
  const spell = spells.findLast(({ from, to = Infinity }) => from <= stage + 1 && stage + 1 <= to);
  return spell?.value ?? valueIn({ firstSeason }, stage, base) * (1 + rate) ** Math.floor(stage / every);
}

const spillTarget = ({ spillTo, downstream }) => (spillTo === undefined ? downstream : spillTo);

/** The last-resort slacks' prices, for a stage. */
function slackPrices({
  horizon,
  buses,
  thermals,
  hydros = [],
  lines = [],
  carbonPrice = 0,
  finalValue = [],
}) {
  const { stages, hoursPerStage = 1, volumePerFlow = 1 } = horizon;
  const inStages = (series) => Array.from({ length: stages }, (_, stage) => valueIn(horizon, stage, series));
  const entries = (series) =>
    series.base === undefined ? [series.byStage ?? series].flat() : inStages(series);
  const byId = (wanted) => hydros.find(({ id }) => id === wanted);
  const energy = (hydro) =>
    hydro
      ? Math.max((hydro.productivity ?? 1) + energy(byId(hydro.downstream)), energy(byId(spillTarget(hydro))))
      : 0;
  const tiers = buses.flatMap((bus) => bus.deficit ?? []);
  const costs = [
    ...thermals.flatMap(({ cost, emissions }) =>
      emissions && carbonPrice
        ? inStages(cost).map((fuel, stage) => fuel + emissions * inStages(carbonPrice)[stage])
        : entries(cost),
    ),
    ...[...tiers, ...lines].map(({ cost = 0 }) => cost),
    ...finalValue.map(({ value }) => value),
    ...hydros.flatMap((hydro) => [
      (hydro.spillCost ?? 0) / ((hydro.productivity ?? 1) || energy(hydro)),
      (hydro.shortfallCost ?? 0) / energy(hydro),
      ((hydro.finalTarget?.cost ?? 0) * volumePerFlow) / hoursPerStage / energy(hydro),
    ]),
  ];
  const power = 100 * (Math.max(0, ...costs) || 1) * hoursPerStage;
  const outflow = (hydro) => (power * energy(hydro)) / 2;
  const relief = (hydro) =>
    hydro
      ? (entries(hydro.minOutflow ?? 0).some(Boolean) ? outflow(hydro) : 0) +
        (hydro.finalTarget?.cost ?? 0) * volumePerFlow +
        Math.max(relief(byId(hydro.downstream)), relief(byId(spillTarget(hydro))))
      : 0;
  const water = (hydro) => (2 * (power * energy(hydro) + relief(hydro))) / volumePerFlow;
  return { power, outflow, water };
}

/** The optimal cost. With `committed`, the nodes that a first-stage plant can't yet tell apart share its output. */
export function treeOptimum(theCase, committed) {
  const { horizon, buses, thermals, hydros = [], lines = [], renewables = [], risk } = theCase;
  const { stages, firstSeason = 1, hoursPerStage = 1, discountRate = 0, volumePerFlow = 1 } = horizon;
  const { blocks = [{ share: 1 }] } = horizon;
  const slack = slackPrices(theCase);
  const lp = new Lp();
  const reader = (stage) => (series) => valueIn(horizon, stage, series);
  const { carbonPrice = 0, finalValue = [] } = theCase;
  const energyOf = (hydro) =>
    hydro ? (hydro.productivity ?? 1) + energyOf(hydros.find(({ id }) => id === hydro.downstream)) : 0;

  function addFlows(at, priced, hours) {
    const angles = new Map(buses.map(({ id }) => [id, lp.column(-Infinity)]));
    return lines.map(({ from, to, capacity, reverseCapacity = capacity, reactance, cost = 0 }) => {
      const [forth, back] = [capacity, reverseCapacity].map((limit) => priced(cost * hours, at(limit)));
      const flow = lp.define([
        [1, forth],
        [-1, back],
      ]);
      if (reactance && at(capacity) + at(reverseCapacity) > 0)
        lp.row(
          [
            [reactance, flow],
            [-1, angles.get(from)],
            [1, angles.get(to)],
          ],
          0,
        );
      return flow;
    });
  }

  /** `outputs` has a column for each plant and block. */
  function operate(stage, outputs, storages, { outcome, past }) {
    const at = reader(stage);
    const cost = [];
    const priced = (price, upper?) => cost[cost.push([price, lp.column(0, upper)]) - 1][1];
    const water = hydros.map((hydro) => ({
      ...hydro,
      end: lp.column(at(hydro.minStorage ?? 0), at(hydro.maxStorage)),
      turbined: blocks.map(() => lp.column(0, at(hydro.maxTurbine))),
      spilled: priced((hydro.spillCost ?? 0) * hoursPerStage),
    }));
    const release = (hydro, factor) => [
      [factor, hydro.spilled],
      ...hydro.turbined.map((column, block) => [factor * at(blocks[block].share), column]),
    ];
    water.forEach((hydro, index) => {
      const upstream = water.flatMap((one) =>
        release(one, -volumePerFlow).filter(
          ([, column]) => (column === one.spilled ? spillTarget(one) : one.downstream) === hydro.id,
        ),
      );
      const terms = [
        [1, hydro.end],
        [-1, storages[index]],
        [-1, priced(slack.water(hydro))],
      ];
      lp.row([...terms, ...release(hydro, volumePerFlow), ...upstream], volumePerFlow * past[hydro.id][0]);
      const { minOutflow = 0, shortfallCost, finalTarget } = hydro;
      const shortfall = priced(
        shortfallCost === undefined ? slack.outflow(hydro) : shortfallCost * hoursPerStage,
      );
      lp.row([[1, shortfall], ...release(hydro, 1)], at(minOutflow), Infinity);
      if (finalTarget && stage === stages - 1)
        lp.row(
          [
            [1, hydro.end],
            [1, priced(finalTarget.cost)],
          ],
          finalTarget.storage,
          Infinity,
        );
    });

    // Each tier's value is the sum of the steps down from it, so each step prices all that is short of its top.
    for (const [tier, { upTo, value }] of stage === stages - 1 ? finalValue.entries() : []) {
      const stored = water.map((hydro) => [(energyOf(hydro) * hoursPerStage) / volumePerFlow, hydro.end]);
      lp.row([...stored, [1, priced(value - (finalValue[tier + 1]?.value ?? 0))]], upTo, Infinity);
    }

    blocks.forEach(({ share }, block) => {
      const hours = hoursPerStage * at(share);
      const occurring = (item, power, factors) =>
        at(power) * at(item.blockFactors?.[block] ?? 1) * (factors?.[item.id] ?? 1);
      const priceOf = ({ cost, emissions = 0 }) => at(cost) + emissions * at(carbonPrice);
      cost.push(...thermals.map((plant, index) => [priceOf(plant) * hours, outputs[index][block]]));
      const flows = addFlows(at, priced, hours);
      for (const bus of buses) {
        const { id, deficit = [] } = bus;
        const demand = occurring(bus, bus.demand ?? 0, outcome.demandFactor);
        const terms = [
          ...thermals.map((plant, index) => [Number(plant.bus === id), outputs[index][block]]),
          ...water.map((hydro) => [hydro.bus === id ? (hydro.productivity ?? 1) : 0, hydro.turbined[block]]),
          ...renewables
            .filter((farm) => farm.bus === id)
            .map((farm) => [1, lp.column(0, occurring(farm, farm.available, outcome.renewableFactor))]),
          ...lines.map((line, index) => [Number(line.to === id) - Number(line.from === id), flows[index]]),
          ...deficit.map(({ cost, depth = 1 }) => [1, priced(cost * hours, depth * demand)]),
          [1, priced(slack.power * at(share))],
          [-1, priced(slack.power * at(share))],
        ];
        lp.row(terms, demand);
      }
    });
    return { cost, ends: water.map(({ end }) => end) };
  }

  const outputColumns = new Map();

  /** A plant's columns, which all the nodes share whose openings agree as far as the plant knows them. */
  function outputsOf(plant, stage, openings) {
    const lead = committed && plant.firstStage ? (plant.leadStages ?? 1) : 0;
    const key = JSON.stringify([plant.id, stage, openings.slice(0, Math.max(0, stage + 1 - lead))]);
    const at = reader(stage);
    if (!outputColumns.has(key))
      outputColumns.set(
        key,
        blocks.map(() => lp.column(at(plant.min ?? 0), at(plant.max))),
      );
    return outputColumns.get(key);
  }

  /** A column equal to the cost from the stage after these openings on, before its own is known. */
  function valueFrom(earlier, storages, past) {
    const stage = earlier.length;
    const { lambda = 0, alpha = 1 } = risk ?? {};
    const threshold = lp.column();
    const terms = branches(theCase, firstSeason - 1 + stage, past).flatMap((branch, opening) => {
      const openings = [...earlier, opening];
      const outputs = thermals.map((plant) => outputsOf(plant, stage, openings));
      const { cost, ends } = operate(stage, outputs, storages, branch);
      if (stage + 1 < stages) cost.push([1 / (1 + discountRate), valueFrom(openings, ends, branch.past)]);
      const [total, excess] = [lp.define(cost), lp.column()];
      lp.row(
        [
          [1, excess],
          [1, threshold],
          [-1, total],
        ],
        0,
        Infinity,
      );
      return [
        [(1 - lambda) * branch.probability, total],
        [(lambda * branch.probability) / alpha, excess],
      ];
    });
    return lp.define([[lambda, threshold], ...terms]);
  }

  const start = hydros.map(({ initialStorage }) => lp.column(initialStorage, initialStorage));
  return lp.minimise(valueFrom([], start, theCase.inflows?.initial ?? {}));
}
