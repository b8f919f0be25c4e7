import { useEffect, useMemo, useState } from 'react';
import type { CaseFit, InflowRecord, Match } from '../../../engine/fit';
import type { InputError } from '../../../engine/basics';
import { useCaseStore } from '../../state/case';
import { useRecordStore } from '../../state/record';
import { inFilesWorker } from '../../state/files-worker/client';

/** The latest fit. It stays on show while a newer one is `pending`, so that the charts don't blink. */
export function useFit(record: InflowRecord, matches: Match[]) {
  const { fitOptions, years } = useRecordStore();
  const firstSeason = useCaseStore(({ current }) => current.horizon.firstSeason ?? 1);
  const firstYear = useCaseStore(({ current }) => current.horizon.firstYear);
  const [attempt, setAttempt] = useState(0);
  // Nothing else in the case bears on the fit, so a slider doesn't start a new one.
  const request = useMemo(
    () => ({ record, matches, options: { ...fitOptions, ...years }, firstSeason, firstYear, attempt }),
    [record, matches, fitOptions, years, firstSeason, firstYear, attempt],
  );
  const [latest, setLatest] = useState<{ request: typeof request; result: CaseFit | InputError }>();

  useEffect(() => {
    let wanted = true;
    const theCase = useCaseStore.getState().current;
    void inFilesWorker((api) => api.fit(theCase, request.record, request.matches, request.options)).then(
      (result) => {
        if (wanted) setLatest({ request, result });
      },
    );
    return () => void (wanted = false);
  }, [request]);

  return {
    result: latest?.result,
    pending: latest?.request !== request,
    retry: () => setAttempt(attempt + 1),
  };
}
