import { useMemo } from 'react';
import { withFirstSeason } from '../../../editing';
import type { Case } from '../../../engine/case';
import { earlierOf, useCaseStore } from '../../state/case';

/** What changed values are marked against: the original case, under today's names and from today's first season. */
export function useEarlier(): Case {
  const earlier = useCaseStore(earlierOf);
  const season = useCaseStore(({ current }) => current.horizon.firstSeason);
  return useMemo(() => withFirstSeason(earlier, season), [earlier, season]);
}
