import type { FinishedRun } from '../src/engine/analysis';
import { parseCase, type Case } from '../src/engine/case';
import { Run, type EnginePool, type RunSettings, type Scope } from '../src/engine/study';

export async function finishRun(
  input: Case,
  settings: RunSettings,
  pool: EnginePool,
  scope: Scope,
): Promise<FinishedRun> {
  const theCase = parseCase(input);
  const run = new Run(theCase, settings, pool, { scope });
  const result = await run.start().finally(() => run.dispose());
  return { case: theCase, settings, result, policies: run.policies() };
}
