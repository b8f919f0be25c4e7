import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readCaseFile } from '../src/files/case-file';
import { unpackLink } from '../src/files/link';
import { readPolicyFile, writePolicyFile } from '../src/files/policy-file';
import { gunzip } from '../src/files/gzip';
import { treeOptimum } from './support/extensive-form';
import { study } from './support/engine';

// These files were saved by the first release. Never regenerate them: add a folder for a new format.
const saved = (name) => readFileSync(`test/fixtures/format-1/${name}`);
const theCase = JSON.parse(saved('case.json').toString());

it('opens a case of format 1', () => {
  expect(readCaseFile(saved('case.json'))).toEqual(theCase);
});

it('opens a link of version 1', () => {
  const settings = {
    ...{ method: 'dh-aggregated', seed: 7, solver: 'auto', lanes: 1, iterations: 5000, paths: 3000 },
    ...{ timeLimit: 60, gapTarget: 0.05 },
    stabilityRule: {
      firstIterations: 1000,
      stepIterations: 100,
      paths: 1000,
      boundRise: 0.01,
      significance: 0.05,
    },
  };
  expect(unpackLink(saved('link.txt').toString())).toMatchObject({ case: theCase, settings });
});

it('opens a policy of format 1, whose cuts still mean what they meant', async () => {
  const reuse = readPolicyFile(saved('study.hwpolicy'));
  const solved = await study(theCase);
  // One iteration from nothing is far from the optimum, so the saved cuts must be doing the work.
  const [cold, resumed] = [
    await study(theCase, { iterations: 1 }),
    await study(theCase, { iterations: 1 }, { reuse }),
  ];
  for (const name of ['planning', 'consistent']) {
    const optimum = solved.trainings[name].lowerBound;
    expect(cold.trainings[name].lowerBound / optimum).toBeLessThan(0.99);
    expect(resumed.trainings[name].lowerBound / optimum).toBeCloseTo(1, 6);
  }
});

it('opens a policy with slopes for run-of-river plants, and writes it back in the same layout', async () => {
  const file = readFileSync('test/fixtures/policy-1-run-of-river/study.hwpolicy');
  const reuse = readPolicyFile(file);
  // Of its four hydros, one stores nothing and one is held at a level of 12.
  expect(reuse.planning.cutWidth).toBe(3);
  const { trainings } = await study(reuse.planning.case, { iterations: 1 }, { reuse });
  expect(trainings.planning.iterations).toBe(reuse.planning.iterations);
  expect(trainings.planning.lowerBound / treeOptimum(reuse.planning.case, false)).toBeCloseTo(1, 6);
  expect(trainings.consistent.lowerBound / treeOptimum(reuse.planning.case, true)).toBeCloseTo(1, 6);

  const headerOf = (bytes) =>
    JSON.parse(Buffer.from(gunzip(bytes, 'policy')).toString('latin1').split('\n')[0]);
  expect(headerOf(writePolicyFile(reuse))).toEqual(headerOf(file));
  expect(readPolicyFile(writePolicyFile(reuse))).toEqual(reuse);
});
