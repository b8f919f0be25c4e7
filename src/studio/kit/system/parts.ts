import { isSame } from '../../../engine/basics';
import { outlookOf, type Prospect } from '../../../engine/fit';
import {
  isCanal,
  plantPrice,
  seriesAt,
  spillTarget,
  type Case,
  type Hydro,
  type Series,
} from '../../../engine/case';

/** What was done in one stage, in the case's order. An entry that is missing or NaN is not known yet. */
export interface Operation {
  thermals: number[];

  // By bus. `demand` is what occurred; `renewable` is the wind and sun used, and `curtailed` the rest.
  demand: number[];
  renewable: number[];
  curtailed: number[];
  deficit: number[];
  unservedLoad: number[];
  spotPrice: number[];

  // By hydro. `storage` is at the end of the stage.
  inflow: number[];
  turbined: number[];
  spilled: number[];
  storage: number[];

  /** By line. */
  flows: number[];
}

/** The lowest and the highest that a figure can be. */
export type Span = [number, number];

export interface Shower {
  amount: number;
  /** Only where the stages differ. */
  stage?: number;
  /** Only where the amounts are not equally likely. */
  chance?: number;
  /** From 0 to 1, of the most that can fall there. */
  strength: number;
}

export interface Reservoir {
  kind: 'reservoir';
  name: string;
  rain: Shower[];
  /** Whether the rain is only the two ends of more amounts than can be drawn. */
  rainIsSpan: boolean;
  capacity: number;
  level?: number;
  size: Span;
  output?: number;
  spilled?: number;
  downstream?: string;
  /** Only where it is not `downstream`. Null if the spill leaves the system. */
  spillTo?: string | null;
  /** The most flow that it carries, if it is a canal. */
  carries?: Span;
}

export interface Plant {
  kind: 'plant';
  name: string;
  size: Span;
  /** With its carbon. */
  price: Span;
  /** The stages of notice that a slow plant needs; 0 for a flexible one. */
  notice: number;
  output?: number;
}

/** All the wind and sun at a bus. */
export interface Wind {
  kind: 'wind';
  name: string;
  size: Span;
  output?: number;
}

/** A bus. Without demand it is only a junction. */
export interface Town {
  kind: 'town';
  name: string;
  demand: Span;
  deficitPrice?: Span;
  deficit?: number;
  spotPrice?: number;
}

/** A line, turned to run from the earlier bus to the later. */
export interface Link {
  kind: 'link';
  ends: [number, number];
  names: [string, string];
  forward: Span;
  back: Span;
  flow?: number;
}

export type Part = Reservoir | Plant | Wind | Town | Link;

export interface SystemParts {
  /** By bus: its sources, then its town. */
  regions: Part[][];
  links: Link[];
}

const MOST_SHOWERS = 3;
const MOST_NAMED = 3;
/** Below this, a figure is the solver's rounding. */
const NOISE = 1e-6;

const spanOf = (values: number[]): Span => [
  values.reduce((a, b) => Math.min(a, b)),
  values.reduce((a, b) => Math.max(a, b)),
];

function known(values: number[] | undefined, index: number): number | undefined {
  const value = values?.[index];
  if (value === undefined || !Number.isFinite(value)) return undefined;
  return Math.abs(value) < NOISE ? 0 : value;
}

export const hasDemand = ({ demand }: Town) => demand[1] > 0;

export function isFull({ flow, forward, back }: Link): boolean {
  return !!flow && Math.abs(flow) >= (flow > 0 ? forward : back)[1] * (1 - NOISE);
}

/** The hydros' indices, each straight after one that feeds it. */
function downRiver(hydros: Hydro[]): number[] {
  const ending = (id: string | undefined): number[] =>
    hydros.flatMap((hydro, index) => (hydro.downstream === id ? [...ending(hydro.id), index] : []));
  return ending(undefined);
}

function rainOn(
  hydro: number,
  outlook: Prospect[][],
  stages: number[],
  fallen: number | undefined,
  byOpening: boolean,
) {
  const amountsIn = (stage: number) => outlook[stage].map(({ inflow }) => inflow[hydro]);
  const [least, most] = spanOf(outlook.flatMap((_, stage) => amountsIn(stage)));
  if (least === 0 && most === 0) return { rain: [], rainIsSpan: false };
  const shower = (amount: number): Shower => ({ amount, strength: most > 0 ? amount / most : 0 });
  if (fallen !== undefined) return { rain: [shower(fallen)], rainIsSpan: false };

  const byStage = stages.map((stage) => {
    const amounts = [...new Set(amountsIn(stage))];
    if (!byOpening) amounts.sort((a, b) => a - b);
    if (amounts.length > MOST_SHOWERS) return amounts.map(shower);
    const chances = amounts.map((amount) =>
      outlook[stage].reduce((sum, one) => sum + (one.inflow[hydro] === amount ? one.probability : 0), 0),
    );
    const even = chances.every((chance) => Math.abs(chance - 1 / amounts.length) < 0.005);
    return amounts.map((amount, index) => ({ ...shower(amount), chance: even ? undefined : chances[index] }));
  });
  const rain = byStage.every((showers) => isSame(showers, byStage[0], NOISE))
    ? byStage[0]
    : byStage.flatMap((showers, stage) => showers.map((one) => ({ ...one, stage })));
  return rain.length > MOST_SHOWERS
    ? { rain: spanOf(rain.map(({ amount }) => amount)).map(shower), rainIsSpan: true }
    : { rain, rainIsSpan: false };
}

/** What there is to draw: of one stage, or, without one, spanning all of them. */
export function partsOf(
  theCase: Case,
  stage: number | undefined,
  live: Partial<Operation>,
  rainByOpening = false,
): SystemParts {
  const { horizon, buses, hydros = [], thermals, renewables = [], lines = [] } = theCase;
  const outlook = outlookOf(theCase);
  const stages = stage === undefined ? [...outlook.keys()] : [Math.min(stage, outlook.length - 1)];
  const at = (series: Series, when: number) => seriesAt(series, horizon, when);
  const over = (series: Series) => spanOf(stages.map((when) => at(series, when)));
  const overProspects = (value: (prospect: Prospect, when: number) => number) =>
    spanOf(stages.flatMap((when) => outlook[when].map((prospect) => value(prospect, when))));

  function reservoir(index: number): Reservoir {
    const { id, maxStorage, initialStorage, maxTurbine, productivity = 1, downstream } = hydros[index];
    const [least, most] = over(maxTurbine);
    const spillTo = spillTarget(hydros[index]);
    const turbined = known(live.turbined, index);
    return {
      kind: 'reservoir',
      name: id,
      ...rainOn(index, outlook, stages, known(live.inflow, index), rainByOpening),
      capacity: over(maxStorage)[1],
      level: known(live.storage, index) ?? (stages[0] === 0 ? initialStorage : undefined),
      size: [least * productivity, most * productivity],
      output: turbined && turbined * productivity,
      spilled: known(live.spilled, index),
      downstream,
      spillTo: spillTo === downstream ? undefined : (spillTo ?? null),
      carries: isCanal(hydros[index]) ? [least, most] : undefined,
    };
  }

  function plant(index: number): Plant {
    const { id, max, firstStage, leadStages = 1 } = thermals[index];
    return {
      kind: 'plant',
      name: id,
      size: over(max),
      price: spanOf(stages.map((when) => plantPrice(theCase, thermals[index], when))),
      notice: firstStage ? leadStages : 0,
      output: known(live.thermals, index),
    };
  }

  function wind(bus: number, farms: number[]): Wind {
    const [output, curtailed] = [known(live.renewable, bus), known(live.curtailed, bus)];
    const possible = overProspects(({ renewableFactors }, when) =>
      farms.reduce((sum, farm) => sum + at(renewables[farm].available, when) * renewableFactors[farm], 0),
    );
    return {
      kind: 'wind',
      name:
        farms
          .slice(0, MOST_NAMED)
          .map((farm) => renewables[farm].id)
          .join(', ') + (farms.length > MOST_NAMED ? '…' : ''),
      size: output === undefined || curtailed === undefined ? possible : spanOf([output + curtailed]),
      output,
    };
  }

  function town(bus: number): Town {
    const { id, demand = 0, deficit: tiers = [] } = buses[bus];
    const [asked, deficit] = [known(live.demand, bus), known(live.deficit, bus)];
    return {
      kind: 'town',
      name: id,
      demand:
        asked === undefined
          ? overProspects(({ demandFactors }, when) => at(demand, when) * demandFactors[bus])
          : [asked, asked],
      deficitPrice: tiers.length > 0 ? spanOf(tiers.map(({ cost }) => cost)) : undefined,
      deficit: deficit === undefined ? undefined : deficit + (known(live.unservedLoad, bus) ?? 0),
      spotPrice: known(live.spotPrice, bus),
    };
  }

  const links = lines.map(({ from, to, capacity, reverseCapacity = capacity }, index): Link => {
    const [start, end] = [from, to].map((id) => buses.findIndex((bus) => bus.id === id));
    const [forward, back, flow] = [over(capacity), over(reverseCapacity), known(live.flows, index)];
    return start < end
      ? { kind: 'link', ends: [start, end], names: [from, to], forward, back, flow }
      : {
          kind: 'link',
          ends: [end, start],
          names: [to, from],
          forward: back,
          back: forward,
          flow: flow && -flow,
        };
  });

  const regions = buses.map(({ id }, bus) => {
    const here = (items: { bus: string }[], order = [...items.keys()]) =>
      order.filter((index) => items[index].bus === id);
    const farms = here(renewables);
    return [
      ...here(hydros, downRiver(hydros)).map(reservoir),
      ...(farms.length > 0 ? [wind(bus, farms)] : []),
      ...here(thermals).map(plant),
      town(bus),
    ];
  });
  return { regions, links };
}
