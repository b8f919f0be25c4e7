import type { Hydro } from './schema';

/** The id of the hydro that gets this one's spill, unless it leaves the system. */
export function spillTarget({ spillTo, downstream }: Hydro): string | undefined {
  return spillTo === undefined ? downstream : (spillTo ?? undefined);
}
