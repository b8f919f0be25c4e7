import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUNDLED_CASES } from '../../engine/case/bundled';
import { AmbiguousInput } from '../ambiguity';
import { pastedCells } from '../grid';
import { exportTable, hasHeader, hasIds, importTable, skippedColumns, tablesOf } from '.';

const { example, brazil } = BUNDLED_CASES;
const reference = (name) => JSON.parse(readFileSync(`test/reference/${name}.json`, 'utf8'));
const merge = (name, text, options = {}) => importTable(example, name, text, { mode: 'merge', ...options });

/** The same items with nothing but their ids, so that whatever comes back was in the table. */
function emptied(theCase, name) {
  if (name === 'blocks') {
    const blocks = theCase.horizon.blocks.map(({ id }) => ({ id }));
    return { ...theCase, horizon: { ...theCase.horizon, blocks } };
  }
  return { ...theCase, [name]: !hasIds(name) ? undefined : theCase[name].map(({ id }) => ({ id })) };
}

const isFilled = (theCase, name) => name === 'blocks' || name === 'inflows' || theCase[name]?.length > 0;
const RICHER = ['by-stage', 'lead-stages', 'load-blocks', 'soft-limits', 'wind-and-demand', 'everything'];

describe.each(['en', 'pt'])('a table written in %s', (language) => {
  it.each([
    brazil,
    ...['par2-additive', 'transport-lines', 'cvar', ...RICHER, 'all-together'].map(reference),
  ])('reads back: $name', (theCase) => {
    for (const name of tablesOf(theCase).filter((table) => isFilled(theCase, table))) {
      const text = exportTable(theCase, name, language);
      expect(importTable(emptied(theCase, name), name, text, { mode: 'replace' })).toEqual(theCase);
    }
  });

  it('keeps any name and number, and starts no cell with a formula', () => {
    const unit = fc.constantFrom(...`=+-@'";,|\t\n aé1`);
    const name = fc.string({ unit, minLength: 1 }).filter((text) => text === text.trim());
    const cost = fc.oneof(
      fc.double({ min: 0, max: 1e12, noNaN: true }),
      fc.nat(99_999).map((n) => n / 1000),
    );
    fc.assert(
      fc.property(name, cost, (id, cost) => {
        const theCase = { ...example, thermals: [{ id, bus: 'Bus', fuel: id, cost, max: 5 }] };
        const text = exportTable(theCase, 'thermals', language);
        expect(text.slice(text.indexOf('\n') + 1)).not.toMatch(/^"?[=+\-@\t]/);
        expect(importTable(example, 'thermals', text, { mode: 'replace' })).toEqual(theCase);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each(['season', '__proto__'])('keeps the inflows of a hydro called %s', (id) => {
    const theCase = JSON.parse(JSON.stringify(example).replaceAll('"H"', `"${id}"`));
    const text = exportTable(theCase, 'inflows', language);
    const back = importTable(emptied(theCase, 'inflows'), 'inflows', text, { mode: 'replace' });
    expect(JSON.stringify(back)).toBe(JSON.stringify(theCase));
  });
});

describe('a table as people bring it', () => {
  it.each([
    'id,cost,max\nG2,1350.5,90',
    'Usinas térmicas, 2017\r\n\r\nMÁXIMO;Custo (R$/MWh);Nome\r\n;;\r\n90;1.350,5;G2\r\n\r\n',
    ' Name \tCOST\tMax\n G2 \t1,350.50\t90\t\t',
    'sep=;\nid;CVU;potência\n"G2";"R$ 1 350,50";90',
  ])('%j', (text) => {
    expect(merge('thermals', text).thermals).toEqual([
      example.thermals[0],
      { id: 'G2', bus: 'Bus', cost: 1350.5, max: 90 },
    ]);
  });

  it('adds rows when merging, and drops the unlisted when replacing', () => {
    const text = 'id;bus;cost;max;first stage\nG3;BUS;5;6;Sim';
    const added = { id: 'G3', bus: 'Bus', cost: 5, max: 6, firstStage: true };
    expect(merge('thermals', text).thermals).toEqual([...example.thermals, added]);
    expect(merge('thermals', text, { mode: 'replace' }).thermals).toEqual([added]);
  });

  it.each(['slow', 'Lenta', 'firstStage', '1st stage', 'Primeiro estágio', '1º estágio'])(
    'makes a plant flexible under “%s”, and drops its notice',
    (heading) => {
      const noticed = merge('thermals', 'id,notice\nG1,2');
      const { thermals } = importTable(noticed, 'thermals', `id,${heading}\nG1,no`, { mode: 'merge' });
      expect(thermals[0]).toEqual({ id: 'G1', bus: 'Bus', cost: 20, max: 20, firstStage: false });
    },
  );

  it('takes month names for the demand', () => {
    expect(merge('buses', 'Barra;Fev;Jan;Déficit\nBus;2;1;900').buses).toEqual([
      { id: 'Bus', demand: [1, 2], deficit: [{ cost: 900 }] },
    ]);
  });

  it('passes over a column of remarks', () => {
    expect(merge('buses', 'Barra;Carga;Observações\nBus;90;rever').buses).toEqual([
      { id: 'Bus', demand: 90 },
    ]);
  });

  it('names the columns that it passes over', () => {
    expect(skippedColumns(example, 'thermals', 'Usina;Fonte;CVU;Obs\nG1;Gás;30;rever')).toEqual([
      'Fonte',
      'Obs',
    ]);
    const renamed = { ...example, hydros: [{ ...example.hydros[0], id: 'Fonte' }] };
    expect(skippedColumns(renamed, 'inflows', 'Fonte;Notas\n10;seca')).toEqual(['Notas']);
  });

  it('takes a bare column of inflows as one season', () => {
    expect(merge('inflows', 'h\n1.5\n2').inflows.seasons).toEqual([
      [{ inflow: { H: 1.5 } }, { inflow: { H: 2 } }],
    ]);
  });

  it('keeps the inflows in step with the hydros', () => {
    const text = 'id,bus,maxStorage,initialStorage,maxTurbine\nH2,Bus,9,1,5';
    expect(merge('hydros', text).inflows.seasons[0][0].inflow).toEqual({ H: 100, H2: 0 });
    expect(merge('hydros', text, { mode: 'replace' }).inflows.seasons[0][0].inflow).toEqual({ H2: 0 });
  });

  it('keeps each block’s factors with its name, and reads them by season and by stage', () => {
    const read = (theCase, name, text) => importTable(theCase, name, text, { mode: 'replace' });
    const split = read(example, 'blocks', 'Patamar;Duração\nPeak;0,2\nRest;0,8');
    const text = 'id,block 1 factor Jan,block 1 factor Feb,block 2 factor stage 1\nBus,1.5,1.25,0.75';
    const shaped = read(split, 'buses', text);
    expect(shaped.buses[0].blockFactors).toEqual([[1.5, 1.25], { byStage: [0.75] }]);
    expect(read(emptied(shaped, 'buses'), 'buses', exportTable(shaped, 'buses'))).toEqual(shaped);
    expect(read(shaped, 'blocks', 'id,share\nNight,0.5\nPeak,0.5').buses[0].blockFactors).toEqual([
      1,
      [1.5, 1.25],
    ]);
  });

  it('keeps the rules that it has no column for, and gives must-run power the plant’s outages', () => {
    const out = merge('thermals', 'id,max spell from,max spell value,cost growth\nG2,3,0,"2,5%"');
    const { thermals } = importTable(out, 'thermals', 'id,min,max\nG2,5,90', { mode: 'merge' });
    const retired = (base) => ({ base, spells: [{ from: 3, value: 0 }] });
    expect(thermals[1]).toMatchObject({
      min: retired(5),
      max: retired(90),
      cost: { base: 100, growth: { rate: 0.025, every: 1 } },
    });
    expect(
      importTable(out, 'thermals', 'id,max spell 1 from,cost growth %\nG2,,0', { mode: 'merge' }),
    ).toEqual(example);
  });

  it('takes a storage as a share, of the limits in the same row', () => {
    expect(
      merge('hydros', 'id;initialStorage;minStorage;maxStorage\nH;37,5 %;20%;200').hydros[0],
    ).toMatchObject({
      minStorage: 40,
      initialStorage: 100,
    });
  });

  it('lets a spill leave the system, unless a hydro has that name', () => {
    const spillOf = (name) =>
      merge(
        'hydros',
        `id,bus,maxStorage,initialStorage,maxTurbine,spillTo\nH,Bus,150,9,9,sea\n${name},Bus,0,0,9,`,
      ).hydros[0].spillTo;
    expect(['Sea', 'Weir'].map(spillOf)).toEqual(['Sea', null]);
  });

  it('gives a new bus the first one’s deficit tiers', () => {
    const tiered = merge('buses', 'id,deficitCost\nBus,900');
    const tiersOf = (text) => importTable(tiered, 'buses', text, { mode: 'merge' }).buses[1].deficit;
    expect(
      ['id,demand\nB,5', 'id,demand,deficitCost\nB,5,70', 'id,demand,deficitCost\nB,,'].map(tiersOf),
    ).toEqual([[{ cost: 900 }], [{ cost: 70 }], undefined]);
  });

  it('asks whether “g2” is “G2”, unless both have a row', () => {
    const text = 'id,bus,cost,max\ng2,Bus,7,8';
    const idsAfter = (table, lookalikes) =>
      merge('thermals', table, { lookalikes }).thermals.map(({ id, cost }) => `${id} ${cost}`);
    expect(() => idsAfter(text)).toThrow(AmbiguousInput);
    expect(idsAfter(text, 'same')).toEqual(['G1 20', 'G2 7']);
    expect(idsAfter(text, 'new')).toEqual(['G1 20', 'G2 100', 'g2 7']);
    expect(idsAfter(`${text}\nG2,Bus,9,9`)).toEqual(['G1 20', 'G2 9', 'g2 7']);
  });

  it('is refused past the limit on its rows', () => {
    expect(() => merge('buses', `id${'\nB'.repeat(1001)}`)).toThrow('1,001 rows; the limit is 1,000');
  });

  it('tells a table from a block of values', () => {
    expect(hasHeader('thermals', 'Name\tCost\nG1\t5')).toBe(true);
    expect(hasHeader('thermals', 'G1\tBus\t5')).toBe(false);
    expect(pastedCells('1,5\t\r\n\t2\r\n')).toEqual([
      ['1,5', ''],
      ['', '2'],
    ]);
  });
});

describe('a number such as 1.350', () => {
  const costOf = (text, options) => merge('thermals', text, options).thermals[0].cost;

  it('follows the other numbers', () => {
    expect(costOf('id;cost\nG1;1.350\nG2;0,5')).toBe(1350);
    expect(costOf('id;cost\nG1;1.350\nG2;0.5')).toBe(1.35);
  });

  it.each(['id;cost\nG1;1.350', 'id,cost\nG1,1.350\nG2,950', 'id;cost;max\nG1;1.350;0,5\nG2;0.5;1'])(
    'is asked about in %j',
    (text) => {
      expect(() => costOf(text)).toThrow(AmbiguousInput);
      expect([costOf(text, { decimal: 'comma' }), costOf(text, { decimal: 'point' })]).toEqual([1350, 1.35]);
    },
  );
});

it.each([
  ['buses', 'id,Jan,Feb,Mar\nBus,1,2,', 'Row 2, column “Mar”: this month has no value'],
  ['thermals', 'id,max,max stage 1\nG1,5,\nG2,,6\nTotal,5,6', 'Row 4: “Total” looks like a row of totals'],
  ['thermals', 'id,cots\nG1,5', 'Row 1: unknown column “cots”; did you mean “cost”?'],
  ['thermals', 'id,cost,custo\nG1,5,5', '“cost” and “custo” mean the same'],
  ['thermals', 'cost,max\n5,5', 'no “id” column'],
  ['thermals', 'G1,5', 'needs a row of headings'],
  ['thermals', 'id,cost', 'no rows'],
  ['thermals', 'id,cost\n\nG1,cheap', 'Row 3, column “cost”: “cheap” is not a number'],
  ['thermals', 'id,cost\nG1,5\nG2,-1', 'Row 3, column “cost”: must not be negative (plant “G2”)'],
  ['thermals', 'id,cost\nG1,5\nG1,6', 'Row 3, column “id”: “G1” is used twice'],
  ['thermals', 'id,cost\nG1,5,5', 'Row 2: cell 3, “5”, has no heading'],
  ['thermals', 'id,cost\n"G1,5', 'Row 2: a quoted cell does not end'],
  ['thermals', 'id,cost 1,cost 3\nG1,5,6', 'entry 2 of the same list is missing'],
  ['thermals', 'id,firstStage\nG1,maybe', 'neither yes nor no'],
  ['thermals', 'id,max spell 1 to\nG2,5', 'spell 1 needs its first stage'],
  [
    'thermals',
    'id,max spell from,max spell to,max spell value\nG2,3,2,0',
    'Row 2, column “max”: the spell ends',
  ],
  ['thermals', 'id,max,max growth\nG2,,5', 'this rule has no value to act on'],
  ['thermals', 'id,max\nG2,35%', '“35%” is not a number'],
  [
    'hydros',
    'id,initialStorage\nH,135%',
    'column “initialStorage”: a share of the storage must be from 0 to 100%',
  ],
  ['hydros', 'id,initialStorage\nH2,35%', 'a share needs a maximum storage'],
  ['hydros', 'id,spillTo\nH,H', 'column “spillTo”: the cascade runs in a circle'],
  ['finalValue', 'upTo,value\n5,9\n6,10', 'Row 3, column “value”: 10 is above the tier before it'],
  ['finalValue', 'upTo\n5', 'there is no “value” column'],
  ['buses', 'id,deficitDepth\nBus,0.5', 'this tier has no cost'],
  ['thermals', 'id,notice\nG2,2', 'Row 2, column “notice”: only a slow plant'],
  ['hydros', 'id,finalStorage\nH,20', 'Row 2, column “finalCost”'],
  ['blocks', 'id,share\nPeak,0.2\nRest,0.7', 'the shares add up to 0.9'],
  ['buses', 'id,block 2 factor\nBus,1.2', 'column “block 2 factor”: the case has no load block 2'],
  ['inflows', 'H,demandFactor Buss\n5,1', 'column “demandFactor Buss”: there is no bus “Buss”'],
  ['inflows', 'H,demandFactor Bus\n5,-1', 'Row 2, column “demandFactor Bus”: must not be negative'],
  ['inflows', 'season,H\n2,5', 'Season 1 has no “inflow” row'],
  ['inflows', 'season,H,X\n1,5,5', 'there is no hydro “X”'],
  ['inflows', 'term,H\ninflow,5\nmean,5', 'Row 3: a “mean” row can’t be in one table'],
  ['inflows', 'probability,H\n0.5,5\n0.4,5', 'add up to 0.9'],
])('refuses %s %j, and changes nothing', (name, text, cause) => {
  const before = structuredClone(example);
  expect(() => merge(name, text)).toThrow(cause);
  expect(example).toEqual(before);
});

it('refuses a row of totals, and passes over the fences of a chat', () => {
  expect(() => merge('buses', 'id,demand\nBus,90\nTotal,90')).toThrow(
    'Row 3: “Total” looks like a row of totals',
  );
  expect(merge('buses', '```csv\nid,demand\nBus,90\n```\n').buses).toEqual([{ id: 'Bus', demand: 90 }]);
});
