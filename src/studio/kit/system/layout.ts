import type { Link, Part, SystemParts } from './parts';

/** In rem: the narrowest that a plant's place can be with its figures whole, and the most that a name gets. */
const NARROWEST = 4.6;
const LONGEST_WORD = 7;
const LETTER = 0.48;
/** Buses stand side by side only with this much room to spare. */
const AT_EASE = 1.15;
/** In rem: what a line takes in the margin, and the wire that joins the shelves of one bus. */
export const LANE = 1.1;
export const RISER = 0.5;

/** A part's width, in places. */
export const widthOf = ({ kind }: Part) => (kind === 'reservoir' ? 1.35 : kind === 'town' ? 1.15 : 1);
const widthOfAll = (parts: Part[]) => parts.reduce((sum, part) => sum + widthOf(part), 0);

export interface Layout {
  /** By bus, its rows of parts. Buses that stand side by side count as one. */
  regions: Part[][][];
  /** The lines that run down the margin. Lane 0 is the innermost. */
  routes: { link: Link; lane: number }[];
  lanes: number;
  /** The width of a place in the fullest row, in rem. */
  place: number;
}

/** All in one row, if each bus is joined to the next by one line and there are no others. */
function chainOf({ regions, links }: SystemParts): Part[] | undefined {
  const joins = regions.slice(1).flatMap((_, bus) => {
    return links.find(({ ends: [from, to] }) => from === bus && to === bus + 1) ?? [];
  });
  if (joins.length !== links.length || joins.length !== regions.length - 1) return undefined;
  return regions.flatMap((parts, bus) => [...parts, ...joins.slice(bus, bus + 1)]);
}

/** As few rows as will hold the parts, about equally full. */
function shelve(parts: Part[], places: number): Part[][] {
  const fill = (most: number) => {
    const rows: Part[][] = [];
    for (const part of parts) {
      const last = rows.at(-1);
      if (last && widthOfAll([...last, part]) <= most) last.push(part);
      else rows.push([part]);
    }
    return rows;
  };
  const fewest = fill(places).length;
  let most = places;
  while (most > 1 && fill(most - 0.25).length === fewest) most -= 0.25;
  return fill(most);
}

/** Short lines go inside long ones, and two share a lane where they don't meet. */
function route(links: Link[]): Layout['routes'] {
  const length = ({ ends: [from, to] }: Link) => to - from;
  const routes: Layout['routes'] = [];
  for (const link of links.toSorted((a, b) => length(a) - length(b))) {
    const met = routes.filter(({ link: { ends } }) => ends[0] < link.ends[1] && link.ends[0] < ends[1]);
    let lane = 0;
    while (met.some((other) => other.lane === lane)) lane++;
    routes.push({ link, lane });
  }
  return routes;
}

/** The narrowest place that breaks no word of a name, within reason. */
function narrowestFor(parts: Part[]): number {
  const needs = parts.flatMap((part) =>
    'name' in part ? part.name.split(/[\s-]/).map(({ length }) => (LETTER * length) / widthOf(part)) : [],
  );
  return Math.min(LONGEST_WORD, Math.max(NARROWEST, ...needs));
}

/** Words keep their size, so a narrow picture takes more rows. `width` is in rem. */
export function layOut(system: SystemParts, width: number): Layout {
  const chain = chainOf(system);
  const narrowest = narrowestFor(system.regions.flat());
  if (chain && widthOfAll(chain) * narrowest * (system.links.length > 0 ? AT_EASE : 1) <= width) {
    return { regions: [[chain]], routes: [], lanes: 0, place: width / widthOfAll(chain) };
  }
  const routes = route(system.links);
  const lanes = Math.max(0, ...routes.map(({ lane }) => lane + 1));
  const room = Math.max(NARROWEST, width - lanes * LANE - RISER);
  const regions = system.regions.map((parts) => shelve(parts, room / narrowest));
  return { regions, routes, lanes, place: room / Math.max(...regions.flat().map(widthOfAll)) };
}
