import type { Look } from '../../../kit/charts/series';

/** The truth, and what SDDP knows of it, look the same in every drawing. */
export const LOOKS = {
  exact: { color: 'var(--ink)', dash: '6 4' },
  known: { color: 'var(--series-1)' },
  cut: { color: 'var(--series-1)', thin: true },
  trial: { color: 'var(--series-3)', dash: '0 99', marker: 'circle' },
} satisfies Record<string, Look>;
