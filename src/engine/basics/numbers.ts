/** Without binary noise: 29.13 × 1.3 comes out as 37.869. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

export function clamp(value: number, lower: number, upper: number): number {
  return value < lower ? lower : value > upper ? upper : value;
}

/** The middle one of the values above zero. */
export function median(values: number[]): number {
  const positive = values.filter((value) => value > 0).sort((a, b) => a - b);
  return positive[(positive.length - 1) >> 1] ?? 0;
}
