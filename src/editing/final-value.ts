import { CASE_LIMITS, seriesMean, storedEnergyWhenFull, type Case } from '../engine/case';

const round = (value: number) => Math.min(Number(value.toPrecision(3)), CASE_LIMITS.magnitude);

/**
 * The case with one more tier of final value. The first is half the store at the middle plant's price. Each
 * later one takes half of the room that is left, at half the value of the one before.
 */
export function addValueTier(theCase: Case): Case {
  const { finalValue = [], thermals, horizon } = theCase;
  const prices = thermals.map(({ cost }) => seriesMean(cost, horizon)).sort((a, b) => a - b);
  const { upTo, value } = finalValue.at(-1) ?? { upTo: 0, value: 2 * (prices[prices.length >> 1] || 1) };
  const halfway = round((upTo + storedEnergyWhenFull(theCase)) / 2);
  const tier = { upTo: halfway > upTo ? halfway : round(1.1 * upTo) || 1, value: round(value / 2) };
  return { ...theCase, finalValue: [...finalValue, tier] };
}
