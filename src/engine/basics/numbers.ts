/** Without binary noise: 29.13 × 1.3 comes out as 37.869. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

export function clamp(value: number, lower: number, upper: number): number {
  return value < lower ? lower : value > upper ? upper : value;
}
