import type { Look } from '../../kit/charts/series';

export const LOOKS = {
  record: { color: 'var(--ink)', dash: '2 3', thin: true, marker: 'circle' },
  model: { color: 'var(--water)' },
} satisfies Record<string, Look>;
