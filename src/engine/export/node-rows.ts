import type { Method } from '../model/method';
import type { System } from '../model/system';
import { scaleTerms, type LpFile, type LpTerm } from './lp-file';
import type { Subject } from './names';
import type { Branch, Node } from './tree-nodes';

/** The output of slow plants, fixed at an earlier node. */
export interface Committed {
  stage: number;
  block: number;
  bus: number;
  variable: string;
  max: number;
}

/** What a node hands on to its children. */
export interface Legacy {
  /** The variables of the storages. The root has none. */
  storages?: string[];
  committed: Committed[];
}

export interface TreeContext {
  file: LpFile;
  system: System;
  method: Method;
  /** Whether a reservoir may have to make up water. */
  mayRunDry: boolean;
}

export const placeOf = (node: Node, stage = node.stage) => `t${stage + 1}_n${node.number}`;

/** A block's id, unless it is the only one and so needs none. */
export function blockName({ source, blockCount }: System, block: number): string | undefined {
  return blockCount > 1 ? source.horizon.blocks?.[block].id : undefined;
}

/** The variables and rows that operate the system at one node, once its opening is known. */
export class NodeRows {
  /** In the stage's own money. */
  readonly costs: LpTerm[] = [];
  /** By hydro. */
  readonly storages: string[];
  private readonly place: string;
  /** By hydro: the mean turbined flow, and then the spill. */
  private readonly outflows: LpTerm[][];

  constructor(
    private readonly context: TreeContext,
    private readonly node: Branch,
    private readonly legacy: Legacy,
  ) {
    const { system } = context;
    const hydros = system.source.hydros ?? [];
    this.place = placeOf(node);
    this.outflows = hydros.map(() => []);
    system.blocks(node.stage).forEach((_, block) => this.addBlock(block));
    hydros.forEach(({ id }, hydro) =>
      this.outflows[hydro].push([1, this.add(['spilled', id], system.reservoirs[hydro].spillPrice)]),
    );
    this.storages = hydros.map(({ id }, hydro) => this.addReservoir(id, hydro));
    if (node.stage === system.stages - 1) this.addFinalValue();
  }

  private add(subject: Subject, price = 0, lower?: number, upper?: number): string {
    const variable = this.context.file.addVariable(subject, this.place, lower, upper);
    this.costs.push([price, variable]);
    return variable;
  }

  private addBlock(block: number): void {
    const { system, file } = this.context;
    const { stage, opening } = this.node;
    const { buses, hydros = [] } = system.source;
    const { share, markets } = system.blocks(stage)[block];
    const inBlock = blockName(system, block);
    const demands = markets.map(({ demand }, bus) => demand * opening.demandFactors[bus]);
    const supplies = demands.map((demand, bus) => this.addSupply(block, bus, demand));
    system.reservoirs.forEach(({ bus, productivity }, hydro) => {
      const { maxTurbine } = system.limits(stage)[hydro];
      const turbined = this.add(['turbined', hydros[hydro].id, inBlock], 0, 0, maxTurbine);
      supplies[bus].push([productivity, turbined]);
      this.outflows[hydro].push([share, turbined]);
    });
    this.addLines(block, supplies);
    buses.forEach(({ id }, bus) =>
      file.addRow(['balance', id, inBlock], this.place, supplies[bus], '=', demands[bus]),
    );
  }

  private addSupply(block: number, bus: number, demand: number): LpTerm[] {
    const { system, method } = this.context;
    const { stage, opening } = this.node;
    const { thermals, renewables = [], buses } = system.source;
    const { share, markets } = system.blocks(stage)[block];
    const { id, deficit: tiers = [] } = buses[bus];
    const inBlock = blockName(system, block);
    const committed = this.legacy.committed.filter(
      (one) => one.stage === stage && one.block === block && one.bus === bus,
    );
    const plants = markets[bus].offers.filter(
      ({ thermal, lead }) => thermal >= 0 && (method === 'hd' || lead === 0),
    );
    const supply = [
      ...committed.map(({ variable }) => variable),
      ...plants.map(({ thermal, price, min, max }) =>
        this.add(['thermal', thermals[thermal].id, inBlock], price, min, max),
      ),
      ...markets[bus].renewables.map(({ renewable, available }) => {
        const most = available * opening.renewableFactors[renewable];
        return this.add(['renewable', renewables[renewable].id, inBlock], 0, 0, most);
      }),
      ...tiers.map(({ cost, depth = 1 }, tier) => {
        const subject: Subject = ['deficit', id, tiers.length > 1 ? tier + 1 : undefined, inBlock];
        return this.add(subject, cost * system.hoursPerStage * share, 0, depth * demand);
      }),
    ].map((variable): LpTerm => [1, variable]);

    // A bus that can always balance itself has no use for a slack, unless one could unblock a loop.
    const inLoops = system.network(stage).loops.length > 0;
    const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
    const most = total([...plants.map(({ max }) => max), ...tiers.map(({ depth = 1 }) => depth * demand)]);
    const forced = total([...plants.map(({ min }) => min), ...committed.map(({ max }) => max)]);
    const penalty = system.penalties.power * share;
    if (inLoops || most < demand) supply.push([1, this.add(['unserved', id, inBlock], penalty)]);
    if (inLoops || forced > demand) supply.push([-1, this.add(['surplus', id, inBlock], penalty)]);
    return supply;
  }

  private addLines(block: number, supplies: LpTerm[][]): void {
    const { system, file } = this.context;
    const { stage } = this.node;
    const inBlock = blockName(system, block);
    const hours = system.hoursPerStage * system.blocks(stage)[block].share;
    const angles: Record<number, string> = {};
    const angleAt = (bus: number) =>
      (angles[bus] ??= this.add(['angle', system.source.buses[bus].id, inBlock], 0, -Infinity));

    for (const line of system.source.lines ?? []) {
      const { id, capacity, reverseCapacity = capacity, reactance, cost = 0 } = line;
      const [forth, back] = [capacity, reverseCapacity].map((series) => system.valueAt(series, stage));
      if (forth === 0 && back === 0) continue;
      const [from, to] = [line.from, line.to].map((bus) => system.busIndex(bus));
      // A cost is paid either way, so then each way has its own variable.
      const flow: LpTerm[] = [
        [1, this.add(['flow', id, inBlock], cost * hours, cost > 0 ? 0 : -back, forth)],
      ];
      if (cost > 0) flow.push([-1, this.add(['backflow', id, inBlock], cost * hours, 0, back)]);
      supplies[from].push(...scaleTerms(flow, -1));
      supplies[to].push(...flow);
      if (reactance === undefined) continue;
      const drop: LpTerm[] = [...scaleTerms(flow, reactance), [-1, angleAt(from)], [1, angleAt(to)]];
      file.addRow(['loop', id, inBlock], this.place, drop, '=', 0);
    }
  }

  /** Returns the variable of its storage. */
  private addReservoir(id: string, hydro: number): string {
    const { system, file, mayRunDry } = this.context;
    const { reservoirs, volumePerFlow, penalties } = system;
    const { place, outflows } = this;
    const { stage, inflow } = this.node;
    const { initialStorage, shortfallPrice, finalTarget } = reservoirs[hydro];
    const { minStorage, maxStorage, minOutflow } = system.limits(stage)[hydro];
    const before = this.legacy.storages?.[hydro];
    const storage = this.add(['storage', id], 0, minStorage, maxStorage);

    const fromUpstream = reservoirs.flatMap(({ downstream, spillTo }, other) => [
      ...(downstream === hydro ? outflows[other].slice(0, -1) : []),
      ...(spillTo === hydro ? outflows[other].slice(-1) : []),
    ]);
    const water: LpTerm[] = [[1, storage]];
    if (before) water.push([-1, before]);
    water.push(...scaleTerms(outflows[hydro], volumePerFlow), ...scaleTerms(fromUpstream, -volumePerFlow));
    if (mayRunDry) water.push([-1, this.add(['missing', id], penalties.missingWater[hydro])]);
    file.addRow(
      ['water', id],
      place,
      water,
      '=',
      volumePerFlow * inflow[hydro] + (before ? 0 : initialStorage),
    );

    if (minOutflow > 0) {
      const short = this.add(['outflowShortfall', id], shortfallPrice ?? penalties.missingOutflow[hydro]);
      file.addRow(['outflow', id], place, [...outflows[hydro], [1, short]], '>=', minOutflow);
    }
    if (finalTarget && stage === system.stages - 1) {
      const short = this.add(['finalShortfall', id], finalTarget.cost);
      const reached = [storage, short].map((variable): LpTerm => [1, variable]);
      file.addRow(['target', id], place, reached, '>=', finalTarget.storage);
    }
    return storage;
  }

  /** The stored energy and what each tier lacks must reach the top of the last tier. */
  private addFinalValue(): void {
    const { system, file } = this.context;
    const { finalValue: tiers = [] } = system.source;
    if (tiers.length === 0) return;
    const stored = this.storages.map((storage, hydro): LpTerm => [system.energyPerStorage(hydro), storage]);
    const lacking = tiers.map(({ upTo, value }, tier): LpTerm => {
      return [1, this.add(['tierShortfall', tier + 1], value, 0, upTo - (tiers[tier - 1]?.upTo ?? 0))];
    });
    file.addRow(['finalValue'], this.place, [...stored, ...lacking], '>=', tiers[tiers.length - 1].upTo);
  }
}
