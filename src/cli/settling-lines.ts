import { settlingOf, type Estimate, type StudyResult } from '../engine/study';

const NAMES: Record<string, string> = { gap: 'the gap', benefit: 'the benefit', evosai: 'EVOSAI' };

const percent = (share: number) => (100 * Math.abs(share)).toFixed(1);

export const describeDistance = ({ mean, halfWidth }: Estimate) =>
  `${percent(mean)}%${halfWidth > 0 ? ` ± ${percent(halfWidth)}` : ''} apart`;

/** How far training has got, to be read before any figure. Nothing where there is nothing to warn of. */
export function settlingLines(result: StudyResult, amount: (value: number) => string): string[] {
  const { state, distance, boundRise, moves } = settlingOf(result);
  if (state === 'exact' || state === 'settled' || Object.keys(result.simulations).length === 0) return [];
  if (state === 'preview')
    return [
      'A PREVIEW ONLY: the run was stopped before it had a whole result, so draw no conclusion from it.',
    ];

  const bounds = distance
    ? `the bounds are ${describeDistance(distance)}`
    : `the bound rose ${percent(boundRise ?? 0)}% in the last half of the training`;
  const moved = Object.entries(moves ?? {}).map(
    ([name, { mean }]) => `${mean < 0 ? 'lowered' : 'raised'} ${NAMES[name]} by ${amount(Math.abs(mean))}`,
  );
  const lastRound = moves
    ? [`The last doubling of the cuts ${moved.join(', ') || 'moved no difference beyond its noise'}.`]
    : [];
  if (state === 'nearly') {
    return [
      `Nearly settled: ${bounds}. More training may still move the figures either way, by more than the intervals show.`,
      ...lastRound,
    ];
  }
  const figures = result.differences ? 'the costs, the gap and the benefit' : 'the cost';
  return [
    `NOT SETTLED: ${bounds}. More training usually lowers ${figures}, by more than the intervals show.`,
    ...lastRound,
    result.rounds ? 'Raise --iterations or --time-limit.' : 'Use --preset thorough.',
  ];
}
