import { compareRuns } from '../src/engine/study/comparison/compare';
import { BUNDLED_CASES } from '../src/engine/case/bundled';
import { scaleCase } from '../src/engine/case/edit/scaling';
import type { Case } from '../src/engine/case/schema';
import { Run, type RunOptions } from '../src/engine/study/run';
import { PRESETS, type RunSettings } from '../src/engine/study/settings';
import { createNodePool } from '../src/workers/node';
import { interval, note } from './report';

const SEEDS = [1, 2, 3, 4, 5, 6];
const LONG = { ...PRESETS.quick, iterations: 1500, paths: 3000 };

/** What dearer gas costs the consistent policy, by each way of training the edited case. */
export async function comparison(): Promise<void> {
  const pool = createNodePool(2);
  const { brazil } = BUNDLED_CASES;
  const dearer = scaleCase(brazil, { of: 'cost', group: { by: 'fuel', name: 'Gas' } }, 1.3);

  async function solve(theCase: Case, settings: RunSettings, options?: RunOptions) {
    const run = new Run(theCase, settings, pool, { scope: 'solve', ...options });
    const result = await run.start();
    run.dispose();
    return { case: theCase, settings, result, policies: run.policies(), trials: run.trials() };
  }

  for (const seed of SEEDS) {
    const settings = { ...PRESETS.quick, seed };
    const baseline = await solve(brazil, settings);
    const ways = {
      'from old cuts': { reuse: baseline.policies },
      'from nothing': {},
      retraced: { baseline },
    };
    for (const [way, options] of Object.entries(ways)) {
      const [{ change }] = compareRuns(baseline, await solve(dearer, settings, options));
      note(`gas +30%, Quick, seed ${seed}, ${way}, million R$`, interval(change));
    }
  }
  const [{ change }] = compareRuns(await solve(brazil, LONG), await solve(dearer, LONG));
  note('from nothing, 1,500 iterations and 3,000 paths', interval(change));
  pool.dispose();
}
