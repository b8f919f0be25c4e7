import { clamp } from '../../../../../engine/basics';
import type { System } from '../../../../../engine/classroom';
import { sum } from '../numbers';
import type { Operation } from '../operation';
import {
  constant,
  evaluate,
  nameIn,
  term,
  type Constraint,
  type Term,
  type Values,
  type Variable,
} from './sheet';
import type { Solve } from './trace';

/** One number stands for branches that agree. */
const asData = (values: Values) => (values.every((value) => value === values[0]) ? [values[0]] : values);

/** The variables, costs and equations that operate one stage: what `StageOperation` builds, written out. */
export class OperationSheet {
  readonly variables: Variable[] = [];
  readonly costs: Term[] = [];
  /** By bus. Whatever was committed is still to be added. */
  readonly balances: Constraint[];
  readonly others: Constraint[] = [];
  /** By hydro. */
  readonly storages: Variable[] = [];

  constructor(
    private readonly system: System,
    private readonly solve: Solve,
    plants: 'all' | 'flexible',
  ) {
    const { buses } = system.source;
    this.balances = buses.map((_, bus) => ({
      kind: 'balance',
      name: nameIn(buses, bus),
      left: [...this.addPlants(bus, plants), ...this.addRenewables(bus), ...this.addShortages(bus)],
      right: [term(asData(this.read(({ demand }) => demand[bus])))],
      duals: solve.branches.map(({ balanceDuals }) => balanceDuals[bus]),
    }));
    this.addReservoirs();
    if (solve.stage === system.stages - 1) this.addFinalValue();
    this.addNetwork();
  }

  private read(pick: (operation: Operation) => number): Values {
    return this.solve.branches.flatMap(({ operation }) => (operation ? pick(operation) : []));
  }

  private marketAt(bus: number) {
    return this.system.blocks(this.solve.stage)[0].markets[bus];
  }

  private add(variable: Pick<Variable, 'kind' | 'values'> & Partial<Variable>, price = 0): Variable {
    const added = { lower: 0, upper: [Infinity], ...variable };
    this.variables.push(added);
    if (price !== 0) this.costs.push(term(added, price));
    return added;
  }

  /** A last-resort slack is written only where it is used. */
  private addSlack(variable: Pick<Variable, 'kind' | 'name' | 'values'>, price: number, sign = 1): Term[] {
    return variable.values.some((value) => value > 0) ? [term(this.add(variable, price), sign)] : [];
  }

  private addPlants(bus: number, plants: 'all' | 'flexible'): Term[] {
    const offers = this.marketAt(bus)[plants].offers.filter(({ thermal }) => thermal >= 0);
    return offers
      .sort((a, b) => a.thermal - b.thermal)
      .map(({ thermal, price, min, max }) => {
        const name = this.system.source.thermals[thermal].id;
        const values = this.read(({ thermals }) => thermals[thermal]);
        return term(this.add({ kind: 'thermal', name, lower: min, upper: [max], values }, price));
      });
  }

  /** Those at one bus are alike to the LP, and share a variable. */
  private addRenewables(bus: number): Term[] {
    const { renewables: all = [] } = this.system.source;
    const { renewables } = this.marketAt(bus);
    if (renewables.length === 0) return [];
    const name = all.length > 1 ? renewables.map(({ renewable }) => all[renewable].id).join('+') : undefined;
    const { openings } = this.system.inflows.stages[this.solve.stage];
    const available = this.solve.branches.map(({ opening }) =>
      sum(renewables.map((one) => one.available * openings[opening].renewableFactors[one.renewable])),
    );
    const values = this.read(({ renewable }) => renewable[bus]);
    return [term(this.add({ kind: 'renewable', name, upper: asData(available), values }))];
  }

  /** The deficit tiers, from the cheapest, and then the slacks. */
  private addShortages(bus: number): Term[] {
    const { source, penalties, hoursPerStage } = this.system;
    const name = nameIn(source.buses, bus);
    const tiers = (source.buses[bus].deficit ?? []).toSorted((a, b) => a.cost - b.cost);
    let cheaper = 0;
    const deficits = tiers.map(({ cost, depth = 1 }, tier) => {
      const upper = asData(this.read(({ demand }) => depth * demand[bus]));
      const values = this.read(({ deficit, demand }) =>
        clamp(deficit[bus] - cheaper * demand[bus], 0, depth * demand[bus]),
      );
      cheaper += depth;
      const order = tiers.length > 1 ? tier + 1 : undefined;
      return term(this.add({ kind: 'deficit', name, order, upper, values }, cost * hoursPerStage));
    });
    const unserved = this.read(({ unservedLoad }) => unservedLoad[bus]);
    const surplus = this.read(({ surplusPower }) => surplusPower[bus]);
    return [
      ...deficits,
      ...this.addSlack({ kind: 'unserved', name, values: unserved }, penalties.power),
      ...this.addSlack({ kind: 'surplus', name, values: surplus }, penalties.power, -1),
    ];
  }

  private addReservoirs(): void {
    const { source, reservoirs, volumePerFlow, penalties } = this.system;
    const releases = reservoirs.map(({ bus, productivity, spillPrice }, hydro) => {
      const { maxTurbine, minStorage, maxStorage } = this.system.limits(this.solve.stage)[hydro];
      const name = nameIn(source.hydros, hydro);
      const add = (kind: 'turbined' | 'spilled' | 'storage', lower: number, upper: number, price = 0) =>
        this.add({ kind, name, lower, upper: [upper], values: this.read((one) => one[kind][hydro]) }, price);
      const [turbined, spilled] = [add('turbined', 0, maxTurbine), add('spilled', 0, Infinity, spillPrice)];
      this.storages.push(add('storage', minStorage, maxStorage));
      this.balances[bus].left.push(term(turbined, productivity));
      return [turbined, spilled];
    });
    reservoirs.forEach((_, hydro) => {
      const name = nameIn(source.hydros, hydro);
      const upstream = releases.flatMap(([turbined, spilled], other) => [
        ...(reservoirs[other].downstream === hydro ? [turbined] : []),
        ...(reservoirs[other].spillTo === hydro ? [spilled] : []),
      ]);
      const missing = this.read(({ missingWater }) => missingWater[hydro]);
      this.others.push({
        kind: 'water',
        name,
        left: [term(this.storages[hydro])],
        right: [
          term([this.solve.state[hydro]]),
          term(asData(this.read(({ inflow }) => inflow[hydro])), volumePerFlow),
          ...upstream.map((release) => term(release, volumePerFlow)),
          ...releases[hydro].map((release) => term(release, -volumePerFlow)),
          ...this.addSlack({ kind: 'missing', name, values: missing }, penalties.missingWater[hydro]),
        ],
        duals: this.solve.branches.map(({ waterDuals }) => waterDuals[hydro]),
      });
      this.addSoftLimits(hydro, releases[hydro]);
    });
  }

  /** The minimum outflow and the final target, which may be missed at a price. */
  private addSoftLimits(hydro: number, releases: Variable[]): void {
    const { source, reservoirs, penalties, stages } = this.system;
    const { shortfallPrice = penalties.missingOutflow[hydro], finalTarget } = reservoirs[hydro];
    const { minOutflow } = this.system.limits(this.solve.stage)[hydro];
    const name = nameIn(source.hydros, hydro);
    const askFor = (kind: 'outflow' | 'target', parts: Variable[], least: number, price: number) => {
      const values = parts[0].values.map((_, branch) =>
        Math.max(0, least - sum(parts.map((part) => part.values[branch]))),
      );
      const short = this.add(
        { kind: kind === 'outflow' ? 'outflowShortfall' : 'finalShortfall', name, values },
        price,
      );
      this.others.push({
        kind,
        name,
        left: [...parts, short].map((one) => term(one)),
        right: [constant(least)],
      });
    };
    if (minOutflow > 0) askFor('outflow', releases, minOutflow, shortfallPrice);
    if (finalTarget && this.solve.stage === stages - 1)
      askFor('target', [this.storages[hydro]], finalTarget.storage, finalTarget.cost);
  }

  /** The stored energy, and what each tier of its value lacks, must reach the top of the last tier. */
  private addFinalValue(): void {
    const { finalValue: tiers = [] } = this.system.source;
    if (tiers.length === 0) return;
    const stored = this.storages.map((storage, hydro) => term(storage, this.system.energyPerStorage(hydro)));
    const lacking = tiers.map(({ upTo, value }, tier) => {
      const size = upTo - (tiers[tier - 1]?.upTo ?? 0);
      const values = this.solve.branches.map((_, branch) => clamp(upTo - evaluate(stored, branch), 0, size));
      const order = tiers.length > 1 ? tier + 1 : undefined;
      return term(this.add({ kind: 'tierShortfall', order, upper: [size], values }, value));
    });
    this.others.push({
      kind: 'finalValue',
      left: [...stored, ...lacking],
      right: [constant(tiers[tiers.length - 1].upTo)],
    });
  }

  private addNetwork(): void {
    const { source, hoursPerStage } = this.system;
    const network = this.system.network(this.solve.stage);
    const flows = network.corridors.map(({ from, to, lower, upper, cost }, corridor) => {
      const lines = network.lines.flatMap((line, index) => (line.corridor === corridor ? index : []));
      const name = lines.map((line) => source.lines?.[line].id).join('+');
      const values = this.read((operation) => operation.flows[lines[0]] / network.lines[lines[0]].share);
      const oneWay = (kind: 'flow' | 'backflow', sign: number, most: number) => {
        const carried = values.map((value) => Math.max(0, sign * value));
        return term(this.add({ kind, name, upper: [most], values: carried }, cost * hoursPerStage), sign);
      };
      // A cost is paid either way, so then each way has its own variable.
      const parts =
        cost > 0
          ? [oneWay('flow', 1, upper), oneWay('backflow', -1, -lower)]
          : [term(this.add({ kind: 'flow', name, lower, upper: [upper], values }))];
      const times = (weight: number) => parts.map((part) => term(part.factor, weight * part.coefficient));
      this.balances[from].left.push(...times(-1));
      this.balances[to].left.push(...times(1));
      return times;
    });
    for (const loop of network.loops) {
      const left = loop.flatMap(({ corridor, coefficient }) => flows[corridor](coefficient));
      this.others.push({ kind: 'loop', left, right: [constant(0)] });
    }
  }
}
