import { expect, test } from 'vitest';
import { edit, expectSeparateChanges, words } from '../../test/support/edits';
import { BUNDLED_CASES, stageValues } from '../engine/case';
import { diffCases } from './diff';
import { revertChange } from './revert';
import { addRule } from './rules';
import { recentInflows, storageFromShare, withFirstSeason, withStart } from './start';

const { brazil, example } = BUNDLED_CASES;
const meanOf = (month, hydro) => brazil.inflows.seasons[month - 1].mean[hydro];

test('April starts after a March as far from normal as December was, and January comes back exactly', () => {
  const dry = edit(({ inflows }) => (inflows.initial.S = [meanOf(12, 'S') / 2, 2 * meanOf(11, 'S')]))(brazil);
  const { initial } = withStart(dry, { season: 4 }).inflows;
  expect(initial.SE).toEqual([meanOf(3, 'SE')]);
  expect(initial.S).toEqual([meanOf(3, 'S') / 2, 2 * meanOf(2, 'S')]);
  const odd = edit(({ inflows }) => (inflows.initial.N = [1234.56]))(brazil);
  expect([4, 9, 2, 1].reduce(withFirstSeason, odd)).toEqual(odd);
});

test('the month, the storages and the inflow are told apart, and each is reset alone', () => {
  const after = withStart(brazil, { season: 4, full: { SE: 0.35, S: 0.35, N: 1 }, inflow: 0.7 });
  expect(after.hydros.map(({ initialStorage }) => initialStorage)).toEqual([
    70251.16, 6866.02, 29548.2, 12679.9,
  ]);
  expect(after.inflows.initial.NE[0]).toBeCloseTo(0.7 * meanOf(3, 'NE'), 8);
  const sentences = [
    'Starts in April',
    'Recent inflow: 70% of normal',
    'SE, S start 35% full',
    'N starts 100% full',
  ];
  expectSeparateChanges(brazil, after, sentences);
  expect(words(example, withStart(example, { full: 0.35 }), 'pt')).toEqual([
    'H começa com 35% do volume útil',
  ]);
});

test('an old case whose month was changed alone is shown to start from the wrong inflows', () => {
  const stale = edit(({ horizon }) => (horizon.firstSeason = 4))(brazil);
  expect(recentInflows(stale).get('SE')).toBeCloseTo(meanOf(12, 'SE') / meanOf(3, 'SE'), 12);
  expect(words(brazil, stale)).toContainEqual(expect.stringMatching(/^SE, recent inflow: .*% of normal$/));
});

test('spells keep their dates, and one that is passed comes back with the month', () => {
  const opened = edit(({ lines }) => {
    addRule(lines[0], { is: 'outage', from: 2, to: 3 });
    addRule(lines[0], { is: 'outage', from: 6, to: 6 });
  })(brazil);
  const april = withStart(opened, { season: 4 });
  expect(stageValues(april.lines[0].capacity, april.horizon).slice(0, 4)).toEqual([7710, 7710, 0, 7710]);
  expect(words(opened, april)).toEqual(['Starts in April']);
  expect(revertChange(april, opened, diffCases(opened, april)[0])).toEqual(opened);
});

test('a level is a share of the room between the limits, and a limit a share of the maximum', () => {
  const at = (field) =>
    storageFromShare(field, 0.25, { minStorage: 20, maxStorage: [60, 100] }, { stages: 2 });
  expect(['initialStorage', 'minStorage'].map(at)).toEqual([40, 25]);
});

test.each([
  [brazil, { full: 35 }, 'The starting storage of “SE” must be from 0 to 100%, not 3,500%'],
  [brazil, { full: { Se: 0.3 } }, 'there is no hydro “Se”; did you mean “SE”?'],
  [brazil, { inflow: { S: -0.1 } }, 'The recent inflow of “S” must be from 0 to 1,000%'],
  [brazil, { season: 1.5 }, 'horizon.firstSeason: must be a whole number'],
  [brazil, { year: 0 }, 'horizon.firstYear: must be at least 1'],
  [example, { inflow: 0.7 }, 'don’t depend on past ones'],
])('refusal %# names its cause', (theCase, start, cause) => {
  expect(() => withStart(theCase, start)).toThrow(cause);
});
