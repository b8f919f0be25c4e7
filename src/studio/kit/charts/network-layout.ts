import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { seriesMax, type Case } from '../../../engine/case';
import { extent } from './scale';

export type Point = [x: number, y: number];

export interface NetworkLayout {
  /** By bus, inside the unit square. */
  positions: Point[];
  /** A country's border. A layout that has one must not be stretched. */
  outline?: Point[];
}

/** All the lines between two buses, drawn as one. */
export interface Corridor {
  /** Indices of buses. */
  from: number;
  to: number;
  capacity: number;
  reverseCapacity: number;
  /** From `from` to `to`. */
  flow: number;
}

// Longitude and latitude, spread out enough for the labels.
const BRAZILIAN_BUSES = new Map<string, Point>([
  ['N', [-65, -5]],
  ['Imperatriz', [-50, -4]],
  ['NE', [-38.5, -11]],
  ['SE', [-49, -18.5]],
  ['S', [-53, -29]],
]);

// prettier-ignore
const BRAZIL: Point[] = [
  [-60.2, 5.2], [-59.6, 1.8], [-58.5, 1.3], [-56, 2], [-53, 2.2], [-51.5, 4.3], [-50, 1.7], [-50.4, 0], [-47.8, -0.6],
  [-44.6, -1.7], [-44.2, -2.6], [-40, -2.8], [-37.2, -4.9], [-35.4, -5.2], [-34.8, -7.5], [-35.3, -9.3], [-38.9, -13.2],
  [-39.1, -17.7], [-41, -22], [-42, -23], [-44.7, -23.3], [-48.5, -25.8], [-48.8, -28.6], [-50.7, -31], [-53.4, -33.7],
  [-53.6, -32.2], [-57.6, -30.2], [-53.7, -27], [-54.6, -25.6], [-54.3, -24], [-55.4, -24], [-55.8, -22.3], [-57.9, -22.1],
  [-57.6, -18.2], [-58.3, -16.3], [-60.2, -16.2], [-60.5, -13.8], [-65, -12], [-65.4, -9.7], [-68.6, -11.1], [-70.6, -11],
  [-70.5, -9.5], [-72.3, -10], [-74, -7.5], [-72.9, -5.1], [-69.9, -4.2], [-69.4, -1.1], [-69.8, 1.7], [-67.3, 2],
  [-65.6, 0.7], [-63.4, 2.2], [-64.7, 4.1], [-62.8, 4],
];

const onMap = ([longitude, latitude]: Point): Point => [(longitude + 74) / 40, (5.7 - latitude) / 40];

export function corridorsOf({ buses, lines = [] }: Case, flows: number[] = []): Corridor[] {
  const indexOf = new Map(buses.map(({ id }, index) => [id, index]));
  const corridors = new Map<string, Corridor>();
  lines.forEach((line, index) => {
    const [from = 0, to = 0] = [indexOf.get(line.from), indexOf.get(line.to)];
    const key = String([from, to].sort());
    const corridor = corridors.get(key) ?? { from, to, capacity: 0, reverseCapacity: 0, flow: 0 };
    const limits = [line.capacity, line.reverseCapacity ?? line.capacity].map(seriesMax);
    const along = corridor.from === from;
    corridor.capacity += limits[along ? 0 : 1];
    corridor.reverseCapacity += limits[along ? 1 : 0];
    corridor.flow += (along ? 1 : -1) * (flows[index] ?? 0);
    corridors.set(key, corridor);
  });
  return [...corridors.values()];
}

function spread(values: number[], span: number): number[] {
  const [low, high] = extent(values);
  return values.map((value) => 0.5 + (value - (low + high) / 2) / Math.max(high - low, span));
}

function settle(theCase: Case): Point[] {
  const count = theCase.buses.length;
  const nodes = theCase.buses.map((_, index) => {
    const angle = Math.PI * (1 + (2 * index) / count);
    return { x: 10 * count * Math.cos(angle), y: 5 * count * Math.sin(angle) };
  });
  const links = corridorsOf(theCase).map(({ from, to }) => ({ source: from, target: to }));
  forceSimulation(nodes)
    .force('links', forceLink(links).distance(40))
    .force('apart', forceManyBody().strength(-200))
    .force('x', forceX().strength(0.04))
    .force('y', forceY().strength(0.1))
    .stop()
    .tick(count > 100 ? 60 : 300);
  const xs = spread(
    nodes.map(({ x }) => x),
    40,
  );
  const ys = spread(
    nodes.map(({ y }) => y),
    40,
  );
  return xs.map((x, index) => [x, ys[index]]);
}

/** A map where the buses are Brazil's subsystems; otherwise lines pull and buses push until they settle. */
export function layOutNetwork(theCase: Case): NetworkLayout {
  const places = theCase.buses.flatMap(({ id }) => {
    const place = BRAZILIAN_BUSES.get(id);
    return place ? [onMap(place)] : [];
  });
  const isBrazil = places.length >= 4 && places.length === theCase.buses.length;
  return isBrazil ? { positions: places, outline: BRAZIL.map(onMap) } : { positions: settle(theCase) };
}
