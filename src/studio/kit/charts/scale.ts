import { firstDayOf, placeOfStage, SEASONS_PER_YEAR, type Calendar, type Period } from '../../../engine/case';

export interface Axis {
  domain: [number, number];
  ticks: number[];
}

/** The smallest of 1, 2, 5, 10, 20… that is at least `rough`. */
export function niceStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough * (1 - 1e-9)) ?? 10);
}

export function extent(values: Iterable<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return low <= high ? [low, high] : [0, 0];
}

/** An axis with round ends that covers the range in about `steps` steps. */
export function niceAxis([low, high]: [number, number], steps = 5, leastStep = 0): Axis {
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (size < 1e-9) return { domain: [0, 1], ticks: [0] };
  if (high - low < 1e-9 * size) return niceAxis([low - size / 10, high + size / 10], steps, leastStep);
  const step = Math.max(niceStep((high - low) / steps), leastStep);
  const first = Math.floor(low / step + 1e-6);
  const last = Math.max(Math.ceil(high / step - 1e-6), first + 1);
  const ticks = Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
  return { domain: [ticks[0], ticks[ticks.length - 1]], ticks };
}

/** An axis that ends where the range does, with round ticks inside it. */
export function tightAxis([low, high]: [number, number], steps: number, leastStep = 0): Axis {
  if (low === high) return { domain: [low - 1, high + 1], ticks: [low] };
  const { ticks } = niceAxis([low, high], steps, leastStep);
  return { domain: [low, high], ticks: ticks.filter((tick) => tick >= low && tick <= high) };
}

/** Tests for the seasons that begin a round part of the year, from the densest. */
const DIVISIONS: Record<Period, ((season: number) => boolean)[]> = {
  month: [1, 2, 3, 6].map((step) => (season) => season % step === 0),
  week: [1, 2, 4, 13, 26].map((step) => (season) => season % step === 0),
  day: [
    ...[1, 2].map((step) => (season: number) => season % step === 0 && season + step <= SEASONS_PER_YEAR.day),
    ...[
      [1, 8, 15, 22],
      [1, 15],
    ].map((days) => (season: number) => days.includes(firstDayOf('day', season).day)),
    ...[1, 2, 3, 6].map((step) => (season: number) => {
      const { month, day } = firstDayOf('day', season);
      return day === 1 && (month - 1) % step === 0;
    }),
  ],
};

/** Which of the first `stages` to label, about `most` at most. With a calendar, they include the year's start. */
export function calendarTicks(stages: number, most: number, calendar: Calendar): number[] {
  const all = Array.from({ length: stages }, (_, stage) => stage);
  const { period } = calendar;
  // A day has the longest name.
  const room = Math.max(period === 'day' ? 0.8 * most : most, 1);
  if (!period) return all.filter((stage) => stage % niceStep(Math.max(stages / room, 1)) === 0);
  const seasons = all.map((stage) => placeOfStage(calendar, stage).season);
  const year = Array.from({ length: SEASONS_PER_YEAR[period] }, (_, season) => season);
  const perYear = (room * year.length) / stages;
  const isRound = DIVISIONS[period].find((test) => year.filter(test).length <= perYear);
  const ticks = isRound
    ? all.filter((stage) => isRound(seasons[stage]))
    : all
        .filter((stage) => seasons[stage] === 0)
        .filter((_, at) => at % niceStep(Math.max(1 / perYear, 1)) === 0);
  return ticks.length > 0 ? ticks : [0];
}

/** At most about `most` evenly spaced items, the last one included. */
export function thin<T>(items: readonly T[], most: number): T[] {
  const stride = 2 ** Math.max(Math.ceil(Math.log2(items.length / most)), 0);
  return items.filter((_, index) => index % stride === 0 || index === items.length - 1);
}
