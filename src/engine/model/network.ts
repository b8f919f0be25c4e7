/** A line as it stands in one stage. */
export interface StageLine {
  from: number;
  to: number;
  capacity: number;
  reverseCapacity: number;
  reactance?: number;
  /** Per unit of energy carried. */
  cost: number;
}

/** One flow variable: a transport link, or all the DC lines between two buses. */
export interface Corridor {
  from: number;
  to: number;
  lower: number;
  upper: number;
  /** Zero for a transport link. */
  susceptance: number;
  /** Per unit of energy carried, either way. */
  cost: number;
}

/** The lines without angles: parallel DC lines merged, and Kirchhoff's voltage law once per loop (3-4). */
export interface Network {
  corridors: Corridor[];
  /** In each loop, the flows times these coefficients add up to zero. */
  loops: { corridor: number; coefficient: number }[][];
  /**
   * Each of the case's lines carries a share of a corridor's flow; a negative one if it points the other way.
   * `ofLimits` is how far the corridor's lower and upper limits move with its own. Lines that tie share that.
   */
  lines: { corridor: number; share: number; ofLimits: number[] }[];
}

/** A line that can carry nothing either way is open, and so ties no angles together. */
export function asOperated(line: StageLine): StageLine {
  const { capacity, reverseCapacity } = line;
  return capacity > 0 || reverseCapacity > 0 ? line : { ...line, reactance: undefined };
}

export function buildNetwork(allLines: StageLine[]): Network {
  const caseLines = allLines.map(asOperated);
  const corridors: Corridor[] = [];
  const byEnds = new Map<string, number>();
  const corridorOfLine = caseLines.map(({ from, to, reactance }, line) => {
    const key = reactance === undefined ? `${line}` : `${Math.min(from, to)}-${Math.max(from, to)}`;
    const corridor =
      byEnds.get(key) ??
      corridors.push({ from, to, lower: -Infinity, upper: Infinity, susceptance: 0, cost: 0 }) - 1;
    byEnds.set(key, corridor);
    if (reactance !== undefined) corridors[corridor].susceptance += 1 / reactance;
    return corridor;
  });

  const lines = caseLines.map(({ from, capacity, reverseCapacity, reactance, cost }, line) => {
    const corridor = corridors[corridorOfLine[line]];
    const direction = corridor.from === from ? 1 : -1;
    const share = reactance === undefined ? 1 : direction / (reactance * corridor.susceptance);
    const limits = [capacity / share, -reverseCapacity / share].sort((a, b) => a - b);
    corridor.lower = Math.max(corridor.lower, limits[0]);
    corridor.upper = Math.min(corridor.upper, limits[1]);
    corridor.cost += Math.abs(share) * cost;
    return { corridor: corridorOfLine[line], share, limits };
  });
  const binds = ({ corridor, limits }: (typeof lines)[number]) =>
    [corridors[corridor].lower, corridors[corridor].upper].map((limit, side) =>
      Number(limit === limits[side]),
    );
  const ties = corridors.map(() => [0, 0]);
  for (const line of lines) binds(line).forEach((count, side) => (ties[line.corridor][side] += count));
  return {
    corridors,
    loops: findLoops(corridors),
    lines: lines.map((line) => ({
      corridor: line.corridor,
      share: line.share,
      ofLimits: binds(line).map((count, side) => count / ties[line.corridor][side] / Math.abs(line.share)),
    })),
  };
}

/** Grows a spanning forest of the DC corridors. Each corridor left out of it closes one loop. */
function findLoops(corridors: Corridor[]): Network['loops'] {
  /** Each bus's angle relative to its tree's root, as reactances by corridor. */
  const angles = new Map<number, Map<number, number>>();
  const loops: Network['loops'] = [];
  const waiting = new Set([...corridors.keys()].filter((index) => corridors[index].susceptance > 0));
  while (waiting.size > 0) {
    const touchesTree = (index: number) =>
      angles.has(corridors[index].from) || angles.has(corridors[index].to);
    const index = [...waiting].find(touchesTree) ?? [...waiting][0];
    waiting.delete(index);
    const { from, to, susceptance } = corridors[index];
    const [atFrom, atTo] = [angles.get(from), angles.get(to)];
    if (atFrom && atTo) loops.push(closeLoop(new Map(atTo).set(index, 1 / susceptance), atFrom));
    else if (atTo) angles.set(from, new Map(atTo).set(index, 1 / susceptance));
    else angles.set(from, atFrom ?? new Map()).set(to, new Map(atFrom).set(index, -1 / susceptance));
  }
  return loops;
}

/** The difference between two ways to the same angle, with its largest coefficient scaled to 1. */
function closeLoop(oneWay: Map<number, number>, otherWay: Map<number, number>): Network['loops'][number] {
  const terms = [...new Set([...oneWay.keys(), ...otherWay.keys()])]
    .map((corridor) => ({
      corridor,
      coefficient: (oneWay.get(corridor) ?? 0) - (otherWay.get(corridor) ?? 0),
    }))
    .filter(({ coefficient }) => coefficient !== 0);
  const largest = Math.max(...terms.map(({ coefficient }) => Math.abs(coefficient)));
  return terms.map(({ corridor, coefficient }) => ({ corridor, coefficient: coefficient / largest }));
}
