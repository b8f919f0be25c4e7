import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readCaseFile } from '../src/files/case-file';
import { unpackLink } from '../src/files/link';
import { readPolicyFile } from '../src/files/policy-file';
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
