import { clamp } from '../../../../../engine';
import type { MeritOrder, Offer, System } from '../../../../../engine/classroom';
import type { Operation } from '../operation';
import { constant, nameIn, term, type Constraint, type Term, type Values, type Variable } from './sheet';
import type { Solve } from './trace';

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
    const [{ markets }] = system.blocks(solve.stage);
    this.balances = markets.map((market, bus) => ({
      kind: 'balance',
      name: nameIn(system.source.buses, bus),
      left: this.addSupply(market[plants], bus),
      right: [constant(market.demand)],
      duals: solve.branches.map(({ balanceDuals }) => balanceDuals[bus]),
    }));
    this.addReservoirs();
    this.addNetwork();
  }

  private read(pick: (operation: Operation) => number): Values {
    return this.solve.branches.flatMap(({ operation }) => (operation ? pick(operation) : []));
  }

  private add(variable: Pick<Variable, 'kind' | 'values'> & Partial<Variable>, price = 0): Variable {
    const added = { lower: 0, upper: Infinity, ...variable };
    this.variables.push(added);
    if (price !== 0) this.costs.push(term(added, price));
    return added;
  }

  /** A last-resort slack is written only where it is used. */
  private addSlack(
    variable: Pick<Variable, 'kind' | 'name' | 'values'>,
    price: number,
    sign: number,
  ): Term[] {
    return variable.values.some((value) => value > 0) ? [term(this.add(variable, price), sign)] : [];
  }

  private addSupply(order: MeritOrder, bus: number): Term[] {
    const { source, penalties } = this.system;
    const name = nameIn(source.buses, bus);
    const plants = order.offers.filter(({ thermal }) => thermal >= 0).sort((a, b) => a.thermal - b.thermal);
    const tiers = order.offers.filter(({ thermal }) => thermal < 0);
    const addOffer = (
      { price, min, max }: Offer,
      variable: Pick<Variable, 'kind' | 'name' | 'order' | 'values'>,
    ) => term(this.add({ ...variable, lower: min, upper: max }, price));
    let cheaperTiers = 0;
    return [
      ...plants.map((offer) => {
        const values = this.read(({ thermals }) => thermals[offer.thermal]);
        return addOffer(offer, { kind: 'thermal', name: source.thermals[offer.thermal].id, values });
      }),
      ...tiers.map((offer, tier) => {
        const values = this.read(({ deficit }) => clamp(deficit[bus] - cheaperTiers, 0, offer.max));
        cheaperTiers += offer.max;
        return addOffer(offer, {
          kind: 'deficit',
          name,
          order: tiers.length > 1 ? tier + 1 : undefined,
          values,
        });
      }),
      ...this.addSlack(
        { kind: 'unserved', name, values: this.read((one) => one.unservedLoad[bus]) },
        penalties.power,
        1,
      ),
      ...this.addSlack(
        { kind: 'surplus', name, values: this.read((one) => one.surplusPower[bus]) },
        penalties.power,
        -1,
      ),
    ];
  }

  private addReservoirs(): void {
    const { source, reservoirs, volumePerFlow, penalties } = this.system;
    const releases = reservoirs.map(({ bus, productivity }, hydro) => {
      const { maxTurbine, minStorage, maxStorage } = this.system.limits(this.solve.stage)[hydro];
      const name = nameIn(source.hydros, hydro);
      const add = (kind: 'turbined' | 'spilled' | 'storage', lower: number, upper: number) =>
        this.add({ kind, name, lower, upper, values: this.read((operation) => operation[kind][hydro]) });
      const [turbined, spilled] = [add('turbined', 0, maxTurbine), add('spilled', 0, Infinity)];
      this.storages.push(add('storage', minStorage, maxStorage));
      this.balances[bus].left.push(term(turbined, productivity));
      return [turbined, spilled];
    });
    reservoirs.forEach((_, hydro) => {
      const name = nameIn(source.hydros, hydro);
      const upstream = releases.filter((_, other) => reservoirs[other].downstream === hydro).flat();
      const missing = this.read(({ missingWater }) => missingWater[hydro]);
      this.others.push({
        kind: 'water',
        name,
        left: [term(this.storages[hydro])],
        right: [
          term([this.solve.state[hydro]]),
          term(
            this.read(({ inflow }) => inflow[hydro]),
            volumePerFlow,
          ),
          ...upstream.map((release) => term(release, volumePerFlow)),
          ...releases[hydro].map((release) => term(release, -volumePerFlow)),
          ...this.addSlack({ kind: 'missing', name, values: missing }, penalties.missingWater[hydro], 1),
        ],
        duals: this.solve.branches.map(({ waterDuals }) => waterDuals[hydro]),
      });
    });
  }

  private addNetwork(): void {
    const { source } = this.system;
    const network = this.system.network(this.solve.stage);
    const flows = network.corridors.map(({ from, to, lower, upper }, corridor) => {
      const lines = network.lines.flatMap((line, index) => (line.corridor === corridor ? index : []));
      const name = lines.map((line) => source.lines?.[line].id).join('+');
      const values = this.read((operation) => operation.flows[lines[0]] / network.lines[lines[0]].share);
      const flow = this.add({ kind: 'flow', name, lower, upper, values });
      this.balances[from].left.push(term(flow, -1));
      this.balances[to].left.push(term(flow));
      return flow;
    });
    for (const loop of network.loops) {
      const left = loop.map(({ corridor, coefficient }) => term(flows[corridor], coefficient));
      this.others.push({ kind: 'loop', left, right: [constant(0)] });
    }
  }
}
