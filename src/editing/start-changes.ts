import { entryOf, isSame, type Language } from '../engine/basics';
import { caseCalendar, hasRoomToStore, itemsOf, nameSeason, type Case } from '../engine/case';
import { nameSome } from './describe-rule';
import { SCALING_TOLERANCE } from './slider';
import { recentInflows, startingShare } from './start';

/** Hydros that start as full as each other, or after inflows as far from normal. */
export interface ShareChange {
  kind: 'full' | 'recentInflow';
  ids: string[];
  /** Whether it reached all of several that it could. */
  all: boolean;
  share: number;
}

/** Whether a share is one that someone would type, to a tenth of a per cent. */
export const isRound = (share: number) => Math.abs(1000 * share - Math.round(1000 * share)) < 1e-6;

function grouped(kind: ShareChange['kind'], shares: [id: string, share: number][], able: number) {
  const groups = new Map<number, string[]>();
  for (const [id, exact] of shares) {
    const share = Number(exact.toFixed(3));
    groups.set(share, [...(groups.get(share) ?? []), id]);
  }
  return [...groups].map(([share, ids]): ShareChange => ({
    kind,
    ids,
    all: able > 1 && ids.length === able,
    share,
  }));
}

/** Starting storages that were set as a share. Any other is told by its number. */
export function fullChanges(before: Case, after: Case): ShareChange[] {
  const earlier = new Map(itemsOf(before, 'hydros').map(({ id, initialStorage }) => [id, initialStorage]));
  const reservoirs = itemsOf(after, 'hydros').filter(hasRoomToStore);
  const shares = reservoirs
    .filter(
      ({ id, initialStorage }) =>
        !isSame(earlier.get(id) ?? initialStorage, initialStorage, SCALING_TOLERANCE),
    )
    .map((hydro): [string, number] => [hydro.id, startingShare(hydro, after.horizon)])
    .filter(([, share]) => isRound(share));
  return grouped('full', shares, reservoirs.length);
}

export function recentInflowChanges({ inflows: was }: Case, after: Case): ShareChange[] {
  const { inflows: is } = after;
  if (was?.kind !== 'par' || is?.kind !== 'par') return [];
  const recent = recentInflows(after);
  const shares = [...recent].filter(([id]) => {
    const [then, now] = [was, is].map(({ initial }) => entryOf(initial, id));
    return then && !isSame(then, now, SCALING_TOLERANCE);
  });
  return grouped('recentInflow', shares, recent.size);
}

/** As in "SE, S start 35% full" or "Recent inflow: 70% of normal". */
export function describeShares({ kind, ids, all, share }: ShareChange, language: Language): string {
  const say = (en: string, pt: string) => ({ en, pt })[language];
  const percent = share.toLocaleString(language, { style: 'percent', maximumFractionDigits: 1 });
  const names = nameSome(ids, language);
  if (kind === 'recentInflow') {
    const subject = all
      ? say('Recent inflow', 'Afluência recente')
      : say(`${names}, recent inflow`, `${names}, afluência recente`);
    return `${subject}: ${percent} ${say('of normal', 'da média')}`;
  }
  const subject = all ? say('All reservoirs', 'Todos os reservatórios') : names;
  return ids.length === 1
    ? say(`${subject} starts ${percent} full`, `${subject} começa com ${percent} do volume útil`)
    : say(`${subject} start ${percent} full`, `${subject} começam com ${percent} do volume útil`);
}

/** As in "Starts in April". */
export function describeFirstSeason(theCase: Case, language: Language): string {
  const { period, start } = caseCalendar(theCase);
  const season = theCase.horizon.firstSeason ?? 1;
  if (!period) return { en: `Starts in season ${season}`, pt: `Começa no período ${season}` }[language];
  const name = nameSeason(period, start, language);
  return {
    en: `Starts ${period === 'day' ? 'on' : 'in'} ${name}`,
    pt: `Começa ${period === 'week' ? 'na' : 'em'} ${name}`,
  }[language];
}
