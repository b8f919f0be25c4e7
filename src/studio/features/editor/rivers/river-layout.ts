import { hydrosByStorage, spillTarget, type Case, type Hydro } from '../../../../engine/case';

/** A way that water takes between two rows of a river. */
export interface Route {
  from: number;
  /** The row after the last is where water leaves the system. */
  to: number;
  /** Whether only the spill takes it. */
  isSpill: boolean;
  /** 0 for a straight line to the next row; a curve with a higher one passes outside those with a lower. */
  lane: number;
}

/** Hydros that are joined by water, each above all those that it feeds. */
export interface River {
  hydros: Hydro[];
  routes: Route[];
}

const targetsOf = (hydro: Hydro) =>
  [...new Set([hydro.downstream, spillTarget(hydro)])].flatMap((id) => id ?? []);

/** Shorter curves lie inside longer ones, and no two that share a stretch share a lane. */
function inLanes(routes: Omit<Route, 'lane'>[]): Route[] {
  const placed: Route[] = [];
  for (const route of routes.toSorted((a, b) => a.to - a.from - (b.to - b.from))) {
    const beside = placed.filter(({ from, to }) => from < route.to && route.from < to);
    const isStraight = route.to === route.from + 1 && beside.length === 0;
    placed.push({ ...route, lane: isStraight ? 0 : 1 + Math.max(0, ...beside.map(({ lane }) => lane)) });
  }
  return placed;
}

function routesOf(hydros: Hydro[]): Route[] {
  const rows = new Map<string | undefined, number>(hydros.map(({ id }, row) => [id, row]));
  const rowOf = (id?: string) => rows.get(id) ?? hydros.length;
  return inLanes(
    hydros.flatMap((hydro, from) => {
      const [turbined, spilled] = [hydro.downstream, spillTarget(hydro)].map(rowOf);
      const spill = spilled === turbined ? [] : [{ from, to: spilled, isSpill: true }];
      return [{ from, to: turbined, isSpill: false }, ...spill];
    }),
  );
}

/** The rivers of two hydros or more, from the one with the largest reservoir. */
export function riversOf(theCase: Case): River[] {
  const all = hydrosByStorage(theCase);
  const byId = new Map(all.map((hydro) => [hydro.id, hydro]));
  const feeders = new Map(all.map((hydro): [Hydro, Hydro[]] => [hydro, []]));
  const fed = (hydro: Hydro) => targetsOf(hydro).flatMap((id) => byId.get(id) ?? []);
  for (const hydro of all) for (const below of fed(hydro)) feeders.get(below)?.push(hydro);

  const seen = new Set<Hydro>();
  return all.flatMap((first) => {
    if (seen.has(first)) return [];
    const joined = new Set([first]);
    for (const hydro of joined)
      for (const other of [...fed(hydro), ...(feeders.get(hydro) ?? [])]) joined.add(other);
    const hydros: Hydro[] = [];
    // Upstream from each mouth, so that a tributary's hydros stay together.
    function place(hydro: Hydro): void {
      if (seen.has(hydro)) return;
      seen.add(hydro);
      feeders.get(hydro)?.forEach(place);
      hydros.push(hydro);
    }
    [...joined].filter((hydro) => fed(hydro).length === 0).forEach(place);
    return hydros.length > 1 ? { hydros, routes: routesOf(hydros) } : [];
  });
}
