import { mapValues } from '../basics/records';
import type { Case } from '../case/schema';
import { STREAMS } from '../inflow/sampling';
import type { TrainedPolicies } from '../results/policy';
import { trainingOf, type PolicyName, type StudyResult } from '../results/results';
import type { RunSettings } from '../results/settings';
import { CutLog } from '../run/cut-log';
import { RunCancelled } from '../run/engine-error';
import { Session } from '../run/session';
import { inChunks } from '../run/simulator';
import { pathsInRounds, type PathSet } from '../simulation/paths';
import type { AnswerOf, Chunk, EnginePool, JobName, JobOf } from '../worker/engine';

/** A result with what it is the result of. */
export interface StudiedCase {
  case: Case;
  settings: RunSettings;
  result: StudyResult;
}

/** A run that has ended, with what it learnt. */
export interface FinishedRun extends StudiedCase {
  policies: TrainedPolicies;
}

export interface Revisiting {
  pool: EnginePool;
  /** Aborting it rejects the work with `RunCancelled`. */
  signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

/** The paths that a run simulated. */
export function pathsOfRun({ case: theCase, result }: StudiedCase): PathSet {
  const [{ exact, pathCosts }] = Object.values(result.simulations);
  if (exact) return { kind: 'tree', count: pathCosts.length };
  return result.rounds && result.quality !== 'preview'
    ? pathsInRounds(theCase, pathCosts.length)
    : { kind: 'sample', count: pathCosts.length, stream: STREAMS.simulation };
}

/** Operates a run's policies along paths again, to read what its result is too small to keep. By policy and chunk. */
export async function revisit<Name extends JobName>(
  run: FinishedRun,
  { policies, paths = pathsOfRun(run) }: { policies: PolicyName[]; paths?: PathSet },
  [name, jobOf]: [Name, (chunk: Chunk) => JobOf<Name>],
  { pool, signal, onProgress }: Revisiting,
): Promise<AnswerOf<Name>[][]> {
  if (signal?.aborted) throw new RunCancelled();
  const session = new Session(run.case, run.settings, pool);
  const close = () => session.send('close');
  const logs = mapValues(run.policies, ({ method, cuts }) => {
    const log = new CutLog(method);
    log.append(cuts);
    return log;
  });
  let done = 0;
  const onChunk = (count: number) => onProgress?.((done += count) / (paths.count * policies.length));
  const answersOf = async (policy: PolicyName) =>
    (await inChunks(session, { policy, cuts: logs[trainingOf(policy)], paths, onChunk }, name, jobOf))
      ?.results ?? [];
  signal?.addEventListener('abort', close);
  try {
    const answers = [];
    for (const policy of policies) answers.push(await answersOf(policy));
    return answers;
  } finally {
    signal?.removeEventListener('abort', close);
    close();
  }
}
