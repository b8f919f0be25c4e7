import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BUNDLED_CASES } from '../src/engine/case/bundled';
import { CONSISTENT_METHODS } from '../src/engine/model/method';
import { execute, HEADWATER, scratchFolder, startServer } from './support/command';
import { optimumOfFile } from './support/engine';
import { sampledCase } from './support/sampled-case';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const headwater = (line) => execute(process.execPath, [HEADWATER, ...line.split(' ')], { cwd: folder });
const json = async (line) => JSON.parse((await headwater(`${line} --json`)).stdout);
const exactly = (mean) => ({ mean: expect.closeTo(mean, 6), halfWidth: 0 });

const { example } = BUNDLED_CASES;
const withPlant = (plant) => ({ ...example, thermals: [{ ...example.thermals[1], ...plant }] });
const INFLOWS = [100, 50, 30];
const TREE = INFLOWS.flatMap((a) => INFLOWS.flatMap((b) => INFLOWS.map((c) => [a, b, c])));
/** A year from 2001 for each path of three months. */
const yearTable = (paths) =>
  [
    'Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec',
    ...paths.map((path, year) => [2001 + year, ...path, ...Array(9).fill(1)]),
  ].join('\n');
const FILES = {
  'sampled.json': JSON.stringify(sampledCase()),
  'dear.json': JSON.stringify({
    ...example,
    name: 'Dear',
    thermals: example.thermals.map((plant) => ({ ...plant, cost: 2 * plant.cost })),
  }),
  'surplus.json': JSON.stringify(withPlant({ min: 110, max: 110 })),
  'bad-bus.json': JSON.stringify(withPlant({ bus: 'Nowhere' })),
  'dry.json': JSON.stringify({ ...example, hydros: undefined, inflows: undefined }),
  'tree.csv': yearTable(TREE),
  'holed.csv': yearTable([
    [30, 30, 30],
    [50, 'NA', 50],
    [100, 100, 100],
  ]),
  'others.csv': 'date,A,B\n2001-01,1,2',
  'cut-short.json': JSON.stringify(example).slice(0, 60),
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

test.each(CONSISTENT_METHODS)('study prints the three costs of the example with %s', async (method) => {
  const { stdout, code } = await headwater(`study example --method ${method}`);
  expect(code).toBe(0);
  expect(stdout).toMatch(/planning +1,274\.07\n +inconsistent +1,614\.81\n +consistent +1,518\.52/);
});

test('--json keeps its public shape', async () => {
  const policy = (cost) => ({
    iterations: expect.any(Number),
    cost: exactly(cost),
    fullCost: exactly(cost),
    warnings: [],
  });
  const planning = { ...policy(34400 / 27), lowerBound: expect.closeTo(34400 / 27, 6) };
  expect(await json('solve example --paths all')).toMatchObject(planning);
  const study = await json('study example');
  expect(study).toMatchObject({
    planning,
    inconsistent: policy(43600 / 27),
    consistent: { ...policy(41000 / 27), lowerBound: expect.closeTo(41000 / 27, 6) },
    gap: exactly(9200 / 27),
    benefit: exactly(2600 / 27),
    evosai: exactly(6600 / 27),
  });
  expect(study.inconsistent).not.toHaveProperty('lowerBound');
});

test('--json lists each plant’s energy and cost', async () => {
  const { plants, breakdown, cost } = await json('solve example');
  const [cheap, dear] = example.thermals.map(({ id }) => plants[id]);
  expect(dear).toEqual({
    energy: expect.closeTo(dear.cost / 100, 6),
    cost: expect.closeTo(cost.mean - cheap.cost, 6),
    // It never runs full, so it is paid its cost.
    revenue: expect.closeTo(dear.cost, 6),
  });
  expect(breakdown.costs.fuel).toBeCloseTo(34400 / 27, 6);
});

test('chances gives the share of the tree’s paths that pass a level, and writes each path', async () => {
  const { policies } = await json('chances example --of secondStageThermal --above 0 --from 2 --out chances');
  const rows = readFileSync(join(folder, 'chances', 'path-values.csv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split(','));
  expect(rows).toHaveLength(3 * 27 * 3);
  for (const [name, { anyTime }] of Object.entries(policies)) {
    const passing = rows.filter(([policy, , , stage, value]) => policy === name && stage >= 2 && value > 0);
    expect(anyTime.probability).toBeCloseTo(new Set(passing.map(([, path]) => path)).size / 27, 9);
    expect(anyTime.high).toBe(anyTime.low);
  }
  expect(policies.inconsistent.anyTime.probability).toBeGreaterThan(0);
});

test('edit prints a case from another start, with carbon and new items', async () => {
  const line =
    'edit brazil --season 4 --full SE=35% --full N=100 --inflow 70% --carbon-price 80 --add-plant New,SE,250,500 --add-line Link,SE,NE,1000';
  const { horizon, hydros, inflows, carbonPrice, thermals, lines } = JSON.parse(
    (await headwater(line)).stdout,
  );
  expect([horizon.firstSeason, carbonPrice]).toEqual([4, 80]);
  expect([0, 3].map((at) => hydros[at].initialStorage / hydros[at].maxStorage)).toEqual([
    expect.closeTo(0.35, 9),
    1,
  ]);
  expect(inflows.initial.S[0]).toBeCloseTo(0.7 * inflows.seasons[2].mean.S, 6);
  expect([thermals.at(-1), lines.at(-1)]).toEqual([
    { id: 'New', bus: 'SE', cost: 250, max: 500 },
    { id: 'Link', from: 'SE', to: 'NE', capacity: 1000 },
  ]);
});

test('compare gives each case’s cost less the base’s', async () => {
  const { scenarios } = await json('compare example dear.json example --out compared');
  expect(scenarios.map(({ name, change }) => [name, change])).toEqual([
    [
      'Dear',
      { planning: exactly(34400 / 27), inconsistent: exactly(43600 / 27), consistent: exactly(41000 / 27) },
    ],
    [example.name, { planning: exactly(0), inconsistent: exactly(0), consistent: exactly(0) }],
  ]);
  expect(readFileSync(join(folder, 'compared/changes.csv'), 'utf8')).toContain('Dear,expected,gap,340.74');
  expect((await headwater('compare example dear.json')).stdout).toMatch(/planning +\+1,274\.07 +\(exact\)/);
  const refused = await headwater('compare example dear.json bad-bus.json');
  expect([refused.code, refused.stderr]).toEqual([
    2,
    expect.stringContaining('bad-bus.json: thermals[0].bus'),
  ]);
});

test('--workers never changes the result @release', async () => {
  const run = (workers) =>
    json(`study brazil --iterations 6 --paths 130 --lanes 2 --seed 7 --workers ${workers}`);
  const alone = await run(1);
  expect(alone.planning.iterations).toBe(6);
  expect(await run(3)).toEqual(alone);
});

test.each(['dh-augmented', 'dh-two-stage'])('%s runs on the Brazilian case @release', async (method) => {
  const { lowerBound, fullCost } = await json(`solve brazil --method ${method} --iterations 2 --paths 2`);
  expect(lowerBound).toBeGreaterThan(11.29e9);
  expect(fullCost.mean).toBeGreaterThan(lowerBound);
});

test('--paths 0 skips the simulation, and --solver highs the fast path', async () => {
  const result = await json('solve sampled.json --iterations 3 --paths 0 --solver highs');
  expect(result).toMatchObject({ iterations: 3, cost: null, solves: { fastPath: 0 } });
  expect(result.solves.highs).toBeGreaterThan(0);
});

test('a slack in use is a warning', async () => {
  const { warnings } = await json('solve surplus.json');
  expect(warnings).toEqual([
    expect.stringContaining('Surplus power at bus Bus: up to 10 MW in stages 1 to 3'),
  ]);
});

test('results and the policy are saved, and the policy gives the same result again @release', async () => {
  const first = await json(
    'study sampled.json --iterations 10 --paths 40 --out tables --save-policy saved/policy',
  );
  expect(readdirSync(join(folder, 'tables'))).toContain('summary.csv');
  expect(readFileSync(join(folder, 'tables/summary.csv'), 'utf8')).toContain(
    `planning,cost,${Number(first.planning.cost.mean.toPrecision(12))},`,
  );
  const again = await json('study sampled.json --iterations 10 --paths 40 --policy saved/policy');
  expect(again.gap).toEqual(first.gap);
  expect(again.solves.fastPath).toBeLessThan(first.solves.fastPath);
});

describe('replay', () => {
  test('of a record that holds each path of the tree once costs what the tree does', async () => {
    const result = await json('replay example H=tree.csv --out replayed');
    expect(result).toMatchObject({
      synthetic: false,
      planning: { meanCost: expect.closeTo(34400 / 27, 6) },
      inconsistent: { meanCost: expect.closeTo(43600 / 27, 6) },
      consistent: { meanCost: expect.closeTo(41000 / 27, 6) },
    });
    expect(result.windows.at(-1)).toEqual({ firstYear: 2027, lastYear: 2027, inflowPower: 30 });
    // In the wettest year the inflow alone meets the demand.
    expect(result.planning.costs[0]).toBeCloseTo(0, 6);
    expect(readFileSync(join(folder, 'replayed/replay.csv'), 'utf8')).toContain(
      'imported,planning,2001,cost,,0\n',
    );
  });

  test('names the driest window, those left out, and a record that is made up', async () => {
    const { stdout } = await headwater('replay example H=holed.csv --method hd');
    // The dry year lacks 110 units: G1 gives 60 at 20, and G2 the other 50 at 100.
    expect(stdout).toMatch(/planning +inconsistent\n +2001 \(driest\) +6,200\.00 +6,200\.00\n +2003 +0\.00 /);
    expect(stdout).toContain('Left out for missing months: the windows that start in 2002.');
    expect(stdout).not.toContain('made up');
    expect((await headwater('replay example')).stdout).toContain('made up');
  });
});

test('water-values gives the prices of the plants that the water displaces', async () => {
  const { planning, consistent } = await json('water-values example --out valued');
  const [{ id, exact, storages, values }] = planning.reservoirs;
  expect([id, exact, storages[4], storages[20], consistent.method]).toEqual([
    'H',
    true,
    30,
    150,
    'dh-aggregated',
  ]);
  // Before the last stage, water from 30 to 37.5 displaces nothing, G1 at 20 or G2 at 100, by the inflow.
  expect(values[1][4]).toBeCloseTo((0 + 20 + 100) / 3, 4);
  expect(values[2]).toEqual(Array(20).fill(0));
  expect(consistent.reservoirs[0].values).not.toEqual(values);
  const csv = readFileSync(join(folder, 'valued/water-values.csv'), 'utf8');
  expect(csv).toContain('planning,H,2,1,30,37.5,40\n');
  expect(csv.trim().split('\n')).toHaveLength(1 + 2 * 3 * 20);
  // Below 30 it displaces G2 under two inflows of the three.
  expect((await headwater('water-values example --method hd')).stdout).toMatch(/0–20% .*\n.*\n +2 +66\.67 /);
});

test.each([
  ['replay example others.csv', /no series of the record matches the hydro “H”/],
  ['replay example H=holed.csv --from 2002 --to 2002', /no 3 unbroken months/],
  ['replay dry.json', /hydros: the case has none/],
  ['water-values dry.json', /hydros: none of them/],
  ['solve bad-bus.json', /thermals\[0\]\.bus: .*Nowhere/],
  ['solve cut-short.json', /line 1/],
  ['solve missing.json', /missing\.json: there is no such file/],
  ['solve .', /it is a folder/],
  ['solve example --iterations 1.5', /--iterations.*whole number/],
  ['study example --method hd', /--method.*dh-aggregated/],
  ['solve brazil --paths all', /paths: .*too many/],
  ['solve example --out sampled.json/tables', /part of its path is a file/],
  ['chances example', /give one level/],
  ['chances example --above 5 --bus Far', /no spotPrice for bus “Far”/],
  ['chances example --above 5 --to 4', /to: must be at most 3/],
  ['edit example --full 135%', /must be from 0 to 100%/],
  ['edit example --add-plant New,Far,1,1', /bus: .*Far/],
  ['solve', /missing required argument/],
  ['slove example', /unknown command 'slove'/],
  ['fit sampled.json', /sampled\.json/],
  [
    'export brazil --format lp',
    /tree has over 10\^\d+ nodes, and an LP file of this system can hold [\d,]+\./,
  ],
  ['export example --format mps', /--format.*'mps'.*lp/],
  ['export example --method dh', /--method.*'dh'.*dh-aggregated/],
])('"%s" exits 2 and names the cause', async (line, cause) => {
  const { code, stdout, stderr } = await headwater(line);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each([
  ['', 34400 / 27],
  [' --method dh-aggregated', 41000 / 27],
])('"export example --format lp%s" prints an LP with that optimum', async (flags, optimum) => {
  const { code, stdout } = await headwater(`export example --format lp${flags}`);
  expect(code).toBe(0);
  expect(optimumOfFile(stdout)).toBeCloseTo(optimum, 6);
});

describe('the server', () => {
  let server;
  beforeAll(async () => (server = await startServer()));
  afterAll(() => server.stop());

  /** Sends the path as it is; `fetch` would tidy it first. */
  const statusOf = (path) =>
    new Promise((done) =>
      get({ host: server.url.hostname, port: server.url.port, path }, (reply) =>
        done(reply.resume().statusCode),
      ),
    );

  test('listens on loopback and serves the studio', async () => {
    expect(server.url.hostname).toBe('127.0.0.1');
    expect(await (await fetch(server.url)).text()).toContain('<title>Headwater');
  });

  test.each([
    '/../cli/headwater.js',
    '/%2e%2e/cli/headwater.js',
    '/..%2f..%2fpackage.json',
    '/assets/../../cli/headwater.js',
    '/%',
  ])('serves nothing outside its folder: %s', async (path) => expect(await statusOf(path)).toBe(404));

  test('says so when its port is taken', async () => {
    const { code, stderr } = await headwater(`--port ${server.url.port} --no-open`);
    expect(code).toBe(2);
    expect(stderr).toContain('it is in use');
  });
});

test('a gallery case goes by its name, unless a file has that name @release', async () => {
  expect((await headwater('study notice')).stdout).toContain('Two stages’ notice');
  writeFileSync(join(folder, 'wind'), FILES['dear.json']);
  expect((await headwater('study wind')).stdout).toContain('Dear');
});
