import { useEffect, useState } from 'react';
import { pathValues, type PathValues } from '../../../../engine/analysis';
import type { PolicyName, Simulation } from '../../../../engine/study';
import { enginePool } from '../../../state/engine';
import { useRunTable } from '../../../state/run-table';
import { keyOf } from './questions';
import { originOf, type FanSource } from './source';

interface Found {
  policy?: PolicyName;
  values?: PathValues;
  error?: unknown;
}

/** They go when their simulation does. */
const known = new WeakMap<Simulation, Record<string, Found>>();

/** What lies behind a fan, once the workers have followed its paths again. */
export function usePathValues({ simulation, name }: FanSource) {
  const key = keyOf(name);
  const [, refresh] = useState(0);
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    const origin = originOf(simulation, useRunTable.getState().runs);
    if (!origin || known.get(simulation)?.[key]?.values) return undefined;
    const control = new AbortController();
    const keep = (found: Found) => {
      if (control.signal.aborted) return;
      known.set(simulation, { ...known.get(simulation), [key]: found });
      refresh((count) => count + 1);
    };
    pathValues(origin.run, origin.policy, JSON.parse(key), { pool: enginePool, signal: control.signal }).then(
      (values) => keep({ values, policy: origin.policy }),
      (error: unknown) => keep({ error }),
    );
    return () => control.abort();
  }, [simulation, key, attempt]);
  return { ...known.get(simulation)?.[key], retry: () => setAttempt(attempt + 1) };
}
