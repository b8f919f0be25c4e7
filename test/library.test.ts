// The built library, imported by the package's name, as a user would.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { execute, HEADWATER } from './support/command';
import { sampledCase } from './support/sampled-case';

const { cases, fit, parseCase, solve, study } = await import(
  /* @vite-ignore */ createRequire(import.meta.url).resolve('headwater-studio')
);
const { example } = cases;
const node = (...args) => execute(process.execPath, args);
const printed = async (line) => JSON.parse((await node(HEADWATER, ...line.split(' '))).stdout);

const examples = [...readFileSync('docs/library.md', 'utf8').matchAll(/```js\r?\n(.*?)```/gs)];

test.each(examples.map(([, code], index) => [index + 1, code]))(
  'example %i of the manual prints what it says, and lets Node exit',
  async (_, code) => {
    const said = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`).join('');
    expect(await node('--input-type=module', '--eval', code)).toMatchObject({ code: 0, stdout: said });
  },
);

test('results are what the command prints, for the same options and defaults @release', async () => {
  expect(await solve(example, { seed: undefined })).toStrictEqual(await printed('solve example --json'));
  expect(await study(cases.brazil, { iterations: 3, paths: 8, seed: 2, dryTilt: 0.3 })).toStrictEqual(
    await printed('study brazil --iterations 3 --paths 8 --seed 2 --dry-tilt 0.3 --json'),
  );
  const file = 'test/fixtures/records/zero-inflow.csv';
  expect(await fit(readFileSync(file), { order: 2, firstSeason: 3 })).toEqual(
    await printed(`fit ${file} --order 2 --first-season 3`),
  );
});

test('progress ends at 1, with the bound of the result', async () => {
  const seen = [];
  const { lowerBound } = await solve(sampledCase(), {
    iterations: 5,
    paths: 10,
    onProgress: (one) => seen.push(one),
  });
  expect(seen.length).toBeGreaterThan(1);
  expect(seen.at(-1)).toMatchObject({
    fraction: 1,
    trainings: [{ method: 'hd', iterations: 5, lowerBound }],
  });
});

test('an edit made during a call does not reach it', async () => {
  const mine = structuredClone(example);
  const solving = solve(mine);
  mine.thermals[1].cost = 1;
  expect((await solving).lowerBound).toBeCloseTo(34400 / 27, 6);
});

describe('no worker outlives', () => {
  const reason = new Error('enough');
  const abortOnProgress = () => {
    const controller = new AbortController();
    return { signal: controller.signal, onProgress: () => controller.abort(reason) };
  };
  const throwReason = () => {
    throw reason;
  };

  test.each([
    ['a finished call', () => solve(example).then(throwReason), true],
    ['an aborted call', () => study(cases.brazil, abortOnProgress()), true],
    ['a call whose listener throws', () => study(cases.brazil, { onProgress: throwReason }), true],
    ['a call aborted beforehand', () => study(cases.brazil, { signal: AbortSignal.abort(reason) }), false],
  ])('%s', async (_, call, startsAny) => {
    const workers = [];
    const note = (worker) => workers.push(worker);
    const running = () => workers.filter(({ threadId }) => threadId !== -1);
    process.on('worker', note);
    await expect(call()).rejects.toBe(reason);
    expect(running()).toEqual([]);
    await new Promise((done) => setTimeout(done, 50));
    process.off('worker', note);
    expect(running()).toEqual([]);
    expect(workers.length > 0).toBe(startsAny);
  });
});

const nameless = 'Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n2001,1,2,3,4,5,6,7,8,9,10,11,12';

test.each([
  [/^horizon\.stages: /, () => solve({ ...example, horizon: { stages: 0 } })],
  [/not a case/, () => study(undefined)],
  [/line 1/, async () => parseCase('{"format": ')],
  [/^options: must be an object/, () => solve(example, null)],
  [/unknown field “iteration”.*iterations/, () => solve(example, { iteration: 5 })],
  [/^preset: .*quick/, () => solve(example, { preset: 'fast' })],
  [/^seed: /, () => solve(example, { seed: 1.5 })],
  [/^paths: must not be negative/, () => solve(example, { paths: -1 })],
  [/^paths: .*too many/, () => solve(cases.brazil, { paths: 'all' })],
  [/^workers: /, () => solve(example, { workers: 0 })],
  [/^method: /, () => study(example, { method: 'hd' })],
  [/^signal: /, () => solve(example, { signal: new AbortController() })],
  [/^onProgress: /, () => solve(example, { onProgress: true })],
  [/^order: must be at most 12/, () => fit(nameless, { order: 13 })],
  [/^history: /, () => fit([])],
  [/^history\[0\]: must be text/, () => fit(null)],
  [/^history\[0\]: names no series/, () => fit(nameless)],
  [/Add decimal: "point" or decimal: "comma"/, () => fit('date;H\n2001-01;1.350')],
])('bad input is refused with %s', async (message, call) => {
  await expect(call()).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(message) });
});
