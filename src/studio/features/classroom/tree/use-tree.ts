import { useCaseStore } from '../../../state/case';
import { useRunStore } from '../../../state/run';
import { useSolved } from '../use-solved';

/** The current case's tree, with the consistent policy trained as the Results screen trains it. */
export function useTree() {
  const theCase = useCaseStore(({ current }) => current);
  const method = useRunStore(({ settings }) =>
    settings.method === 'hd' ? 'dh-aggregated' : settings.method,
  );
  return useSolved('solveTree', theCase, method);
}
