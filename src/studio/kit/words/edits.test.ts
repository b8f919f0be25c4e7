import { expect, test, vi } from 'vitest';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { firstEdits, listEdits } from './edits';

vi.mock('../../state/view', () => ({}));

const { brazil } = BUNDLED_CASES;
const without = (isGone) => ({ ...brazil, thermals: brazil.thermals.filter((plant) => !isGone(plant)) });

test('a fuel whose plants all went is one edit', () => {
  const edited = without(({ id, fuel }) => fuel === 'Coal' || id === 'T1');
  expect(listEdits(brazil, edited, 'en')).toEqual(['Plant T1 deleted', 'Coal: all 11 plants deleted']);
  expect(listEdits(brazil, edited, 'pt')).toContain('Carvão: todas as 11 térmicas excluídas');
});

test('while one of its plants stays, the others are listed', () => {
  const edited = without(({ id, fuel }) => fuel === 'Coal' && id !== 'T39');
  expect(firstEdits(listEdits(brazil, edited, 'en'), 1, 'en')).toEqual(['Plant T42 deleted', 'and 9 more']);
});
