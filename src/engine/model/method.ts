export const CONSISTENT_METHODS = ['dh-aggregated', 'dh-augmented', 'dh-two-stage'] as const;
export const METHODS = ['hd', ...CONSISTENT_METHODS] as const;
export type Method = (typeof METHODS)[number];

/** Whether the method decides every first-stage plant in an earlier problem, and carries it in the state. */
export function commitsAhead(method: Method): boolean {
  return method === 'dh-aggregated' || method === 'dh-augmented';
}
