// The tutorial, followed as a reader would: its files, its commands, and every figure in its prose.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { execute, HEADWATER, scratchFolder } from './support/command';

const tutorial = readFileSync('docs/tutorial.md', 'utf8').replaceAll('\r\n', '\n');
const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const [, islandText] = tutorial.match(/`island\.json`:\s+```json\n(.*?)```/s);
writeFileSync(join(folder, 'island.json'), islandText);
const readCase = (name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8'));

async function run(line: string) {
  const result = await execute(process.execPath, [HEADWATER, ...line.split(' ')], { cwd: folder });
  expect(result).toMatchObject({ code: 0 });
  return result.stdout;
}

const edits = [...tutorial.matchAll(/npx headwater (.*) > (.*)/g)];
beforeAll(async () => {
  for (const [, line, file] of edits) writeFileSync(join(folder, file), await run(line));
});

const commands = [...tutorial.matchAll(/npx headwater ([^\n]*)\n```\s+```text\n(.*?)```/gs)];

test('every command is run here, and every picture exists', () => {
  expect([...edits, ...commands]).toHaveLength(tutorial.match(/npx headwater/g).length);
  const pictures = tutorial.match(/images\/[\w-]+\.png/g);
  expect(pictures.filter((picture) => !existsSync(join('docs', picture)))).toEqual([]);
});

test.concurrent.each(commands.map(([, line, shown]) => [line, shown]))(
  '“headwater %s” prints the lines shown @release',
  async (line, shown) => {
    const lines = (text: string) => text.split('\n').flatMap((one) => one.trim().replace(/ +/g, ' ') || []);
    const wanted = lines(shown);
    expect(lines(await run(line)).filter((one) => wanted.includes(one))).toEqual(wanted);
  },
);

const fixed = (value: number, digits = 0) =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
const millions = (value: number, digits: number) => `$${fixed(value / 1e6, digits)} m`;
const percent = (share: number, digits = 1) => `${fixed(100 * share, digits)}%`;

/** Each phrase of the prose that holds a figure, written afresh from the files and the results. */
async function phrases() {
  const [base, withPlant, withCarbon] = await Promise.all(
    ['island', 'plant', 'carbon'].map(async (name) => JSON.parse(await run(`study ${name}.json --json`))),
  );
  // The lines shown are checked above, so these need no second run.
  const [highPrice, lowLake] = commands
    .filter(([, line]) => line.startsWith('chances'))
    .map(([, line, shown]) => ({
      level: line.match(/--(?:above|below) (\d+)/)[1],
      chance: (row: string) => shown.match(new RegExp(`${row} .* (\\S+%)\\n`))[1],
    }));
  const { horizon, buses, hydros, thermals, inflows } = readCase('island.json');
  const [[town], [lake], [coal, gas, diesel]] = [buses, hydros, thermals];
  const [dry, wet] = inflows.seasons[0].map(({ inflow }) => inflow.Lake);
  const engine = readCase('plant.json').thermals.at(-1);
  const { carbonPrice } = readCase('carbon.json');
  const [before, built, taxed] = [base, withPlant, withCarbon].map(({ consistent }) => consistent);

  const lakeShare = town.demand - coal.max - gas.max;
  const anyTime = highPrice.chance('at any time');
  const saving = millions(before.cost.mean - built.cost.mean, 2);
  const { earnings } = built.breakdown;
  const { margin } = earnings.thermals.New;
  const atTown = ({ breakdown }) => breakdown.buses.Town;
  const withTax = ({ cost, emissions }) => cost + emissions * carbonPrice;
  const rise = taxed.cost.mean - before.cost.mean;
  const payment = taxed.breakdown.costs.carbon;
  const avoided = before.emissions - taxed.emissions;
  return [
    `needs ${town.demand} MW`,
    `Stages of ${horizon.hoursPerStage} hours`,
    `discounted by ${percent(horizon.discountRate)} a month`,
    `costs ${fixed(town.deficit[0].cost)} $/MWh here`,
    `starts with ${lake.initialStorage}, and holds ${lake.maxStorage}.`,
    `dry (${dry} MWmonth) or wet (${wet})`,
    `there are ${before.paths} paths`,
    `give ${coal.max + gas.max} MW together, so the lake must give ${lakeShare} MW`,
    `lowers the lake by ${lakeShare - dry} MWmonth`,
    `wait for the inflow | ${millions(base.planning.cost.mean, 2)}`,
    `on a forecast | ${millions(base.inconsistent.cost.mean, 2)}`,
    `coal is slow | ${millions(before.cost.mean, 2)}`,
    `hides, $${fixed(base.gap.mean)}.`,
    `saves, $${fixed(base.benefit.mean)}.`,

    `diesel's ${diesel.cost} $/MWh`,
    `**Level** to ${highPrice.level}.`,
    `on ${fixed((parseFloat(anyTime) / 100) * before.paths)} of the ${before.paths} paths, or ${anyTime}`,
    `one chance in eight, or ${highPrice.chance('Jul')}`,
    `**Level** to ${lowLake.level} and`,
    `is ${lowLake.chance('at any time')} again`,

    `capacity of ${engine.max}, a cost of ${engine.cost} and`,
    `the saving, ${saving}`,
    `saves only ${gas.cost - engine.cost} $/MWh`,
    `replaces, at ${diesel.cost - engine.cost} $/MWh`,
    `falls from ${fixed(atTown(before).price)} to ${fixed(atTown(built).price)} $/MWh`,
    `${millions(margin / earnings.years, 2)} a year is ${millions(margin, 2)} in the season`,
    `less than the ${saving}`,

    `**Carbon** to ${carbonPrice}.`,
    `from ${coal.cost} to ${withTax(coal)} $/MWh, and gas from ${gas.cost} to ${withTax(gas)}.`,
    `change places at ${fixed((gas.cost - coal.cost) / (coal.emissions - gas.emissions))} $/t`,
    `fall by only ${percent(avoided / before.emissions)}`,
    `already gave ${percent(before.breakdown.plants.Gas.capacityFactor, 0)}`,
    `cost rises by ${millions(rise, 1)}**, but ${millions(payment, 1)} of that`,
    `real cost rises by $${fixed(rise - payment)}*`,
    `$${fixed((rise - payment) / avoided)} for each tonne`,
    `bill rises by ${millions(atTown(taxed).bill - atTown(before).bill, 1)}`,
  ];
}

test('the prose quotes the right figures, and no others', async () => {
  const prose = tutorial.replace(/```.*?```/gs, '').replace(/ +/g, ' ');
  const checked = await phrases();
  expect(checked.filter((phrase) => !prose.includes(phrase))).toEqual([]);
  const unchecked = checked.reduce((rest, phrase) => rest.replace(phrase, ''), prose);
  expect(unchecked.match(/.{0,30}\d.{0,30}/g)).toBeNull();
});
