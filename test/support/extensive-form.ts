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
  if (!inflows) return [{ probability: 1, past }];
  const here = wrap(inflows.seasons, season);
  const outcomes = here.openings ?? here;
  const inflowOf = (outcome, id) => {
    if (inflows.kind === 'scenarios') return outcome.inflow[id];
    const anomaly = (lag) => past[id][lag] - wrap(inflows.seasons, season - 1 - lag).mean[id];
    const forecast = here.phi[id].reduce((sum, phi, lag) => sum + phi * anomaly(lag), here.mean[id]);
    return inflows.noise === 'additive' ? forecast + outcome.noise[id] : forecast * outcome.noise[id];
  };
  return outcomes.map((outcome) => ({
    probability: outcome.probability ?? 1 / outcomes.length,
    past: Object.fromEntries(hydros.map(({ id }) => [id, [inflowOf(outcome, id), ...(past[id] ?? [])]])),
  }));
}

/** The optimal cost. With `committed`, sibling nodes share the output of each first-stage plant. */
export function treeOptimum(theCase, committed) {
  const { horizon, buses, thermals, hydros = [], lines = [], risk } = theCase;
  const { stages, firstSeason = 1, hoursPerStage = 1, discountRate = 0, volumePerFlow = 1 } = horizon;
  const costs = [...thermals, ...buses.flatMap((bus) => bus.deficit ?? [])].flatMap(({ cost }) => cost);
  const penalty = 100 * (Math.max(0, ...costs) || 1) * hoursPerStage;
  const energy = (hydro) =>
    hydro ? (hydro.productivity ?? 1) + energy(hydros.find(({ id }) => id === hydro.downstream)) : 0;
  const lp = new Lp();

  function operate(at, outputs, storages, past) {
    const cost = thermals.map((plant, index) => [at(plant.cost) * hoursPerStage, outputs[index]]);
    const priced = (price, upper?) => cost[cost.push([price, lp.column(0, upper)]) - 1][1];
    const angles = new Map(buses.map(({ id }) => [id, lp.column(-Infinity)]));
    const flows = lines.map(({ from, to, capacity, reverseCapacity = capacity, reactance }) => {
      const flow = lp.column(-reverseCapacity, capacity);
      if (reactance && capacity + reverseCapacity > 0)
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
    const water = hydros.map((hydro) => ({
      ...hydro,
      end: lp.column(hydro.minStorage ?? 0, hydro.maxStorage),
      turbined: lp.column(0, hydro.maxTurbine),
      spilled: lp.column(),
    }));
    const release = (hydro, sign) =>
      [hydro.turbined, hydro.spilled].map((column) => [sign * volumePerFlow, column]);
    water.forEach((hydro, index) => {
      const upstream = water
        .filter(({ downstream }) => downstream === hydro.id)
        .flatMap((one) => release(one, -1));
      const missing = priced((2 * penalty * energy(hydro)) / volumePerFlow);
      const terms = [[1, hydro.end], [-1, storages[index]], [-1, missing], ...release(hydro, 1), ...upstream];
      lp.row(terms, volumePerFlow * past[hydro.id][0]);
    });
    for (const { id, demand = 0, deficit = [] } of buses) {
      const terms = [
        ...thermals.map((plant, index) => [Number(plant.bus === id), outputs[index]]),
        ...water.map((hydro) => [hydro.bus === id ? (hydro.productivity ?? 1) : 0, hydro.turbined]),
        ...lines.map((line, index) => [Number(line.to === id) - Number(line.from === id), flows[index]]),
        ...deficit.map(({ cost, depth = 1 }) => [1, priced(cost * hoursPerStage, depth * at(demand))]),
        [1, priced(penalty)],
        [-1, priced(penalty)],
      ];
      lp.row(terms, at(demand));
    }
    return { cost, ends: water.map(({ end }) => end) };
  }

  /** A column equal to the cost from this stage on, before its inflow is known. */
  function valueFrom(stage, storages, past) {
    const season = firstSeason - 1 + stage;
    const at = (series) => (Array.isArray(series) ? wrap(series, season) : series);
    const newOutput = (plant) => lp.column(at(plant.min ?? 0), at(plant.max));
    const shared = thermals.map((plant) => (committed && plant.firstStage ? newOutput(plant) : undefined));
    const { lambda = 0, alpha = 1 } = risk ?? {};
    const threshold = lp.column();
    const terms = branches(theCase, season, past).flatMap((branch) => {
      const outputs = thermals.map((plant, index) => shared[index] ?? newOutput(plant));
      const { cost, ends } = operate(at, outputs, storages, branch.past);
      if (stage + 1 < stages) cost.push([1 / (1 + discountRate), valueFrom(stage + 1, ends, branch.past)]);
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
  return lp.minimise(valueFrom(0, start, theCase.inflows?.initial ?? {}));
}
