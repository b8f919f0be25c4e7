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

/** Stages to label, at most `most` of them. Monthly cases get calendar steps that include January. */
export function stageTicks(stages: number, most: number, firstMonth?: number): number[] {
  const rough = Math.max(stages / Math.max(most, 1), 1);
  const step =
    firstMonth === undefined
      ? niceStep(rough)
      : ([1, 2, 3, 6].find((months) => months >= rough) ?? 12 * niceStep(Math.max(rough / 12, 1)));
  const offset = step > 12 && firstMonth ? firstMonth - 12 : (firstMonth ?? 0);
  return Array.from({ length: stages }, (_, stage) => stage).filter((stage) => (stage + offset) % step === 0);
}

/** At most about `most` evenly spaced items, the last one included. */
export function thin<T>(items: readonly T[], most: number): T[] {
  const stride = 2 ** Math.max(Math.ceil(Math.log2(items.length / most)), 0);
  return items.filter((_, index) => index % stride === 0 || index === items.length - 1);
}
