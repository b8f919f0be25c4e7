import { expect, it } from 'vitest';
import { referenceCase } from '../../../test/support/engine';
import { BUNDLED_CASES } from '../../engine/case/bundled';
import { exportTable, importTable, tablesOf } from '.';
import { tableChanges } from './changes';

const { example, brazil } = BUNDLED_CASES;
const changes = (theCase, name, table, language = 'en') =>
  tableChanges(theCase, importTable(theCase, name, table, { mode: 'merge' }), name).map((say) =>
    say(language),
  );

it.each(tablesOf(brazil))('finds no change in the %s that were exported', (name) => {
  expect(changes(brazil, name, exportTable(brazil, name))).toEqual([]);
});

it('lists each plant of a rise that is common to all, and spells out a series', () => {
  const rows = brazil.thermals.map(({ id, cost }) => `${id};${2 * cost + 1}`);
  expect(changes(brazil, 'thermals', ['id;cost', ...rows].join('\n'))).toHaveLength(rows.length);
  expect(changes(example, 'thermals', 'id,cost 1,cost 2\nG1,21,22.5', 'pt')).toEqual([
    'G1, custo: 20 → 21; 22,5',
  ]);
});

it('lists the inflows that differ, and the rows that come and go', () => {
  const before = importTable(example, 'inflows', 'season,H\n1,10\n1,20\n2,30', { mode: 'merge' });
  expect(changes(before, 'inflows', 'season,H\n1,11\n2,30\n2,40')).toEqual([
    'Season 1, inflow 1, H: 10 → 11',
    'Season 2, inflow 2: added',
    'Season 1, inflow 2: deleted',
  ]);
});

it.each(tablesOf(referenceCase('everything')))(
  'dated values, wind and demand factors outlast a round trip of the %s table',
  (name) => {
    const theCase = referenceCase('everything');
    expect(importTable(theCase, name, exportTable(theCase, name), { mode: 'merge' })).toEqual(theCase);
  },
);
