// `npm run bench` measures every figure in docs/performance.md and docs/validation.md. `npm run bench -- presets page` picks sections.
import { availableParallelism, cpus } from 'node:os';
import { cheapEdits } from './cheap-edits';
import { comparison, heldOut, shifts } from './comparison';
import { methods, scaling, scenarios, solver } from './engine';
import { load, page, repeat, whatIf } from './page';
import { intervals, presets, workers } from './presets';
import { measureInThisProcess } from './timed-run';
import { notice } from './notice';

const SECTIONS: Record<string, () => Promise<void>> = {
  solver,
  presets,
  workers,
  intervals,
  methods,
  scenarios,
  scaling,
  comparison,
  heldOut,
  cheapEdits,
  shifts,
  notice,
  load,
  page,
  whatIf,
  repeat,
};

const names = process.argv.slice(2);
if (names[0] === '--job') await measureInThisProcess(names[1]);
else if (names.some((name) => !Object.hasOwn(SECTIONS, name))) {
  console.error(`The sections are: ${Object.keys(SECTIONS).join(', ')}`);
  process.exitCode = 2;
} else {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
  for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
    console.log(`\n${name}`);
    await SECTIONS[name]();
  }
}
