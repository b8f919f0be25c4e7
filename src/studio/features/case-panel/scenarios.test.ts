import { beforeEach, expect, test, vi } from 'vitest';
import { BRAZIL_SCENARIOS } from '../../../editing/brazil-scenarios';
import { BUNDLED_CASES } from '../../../engine/case/bundled';
import { shownName } from '../../kit/words/scenario-name';
import { useCaseStore } from '../../state/case';
import { addScenario, chooseBaseline, renameScenario } from '../../state/scenarios';
import { bringBackScenario, deleteScenario } from './deleted-scenarios';
import { keepCurrent, returnToBaseline } from './keep-current';

vi.mock('../../state/view', () => ({}));

const { example } = BUNDLED_CASES;
const store = () => useCaseStore.getState();
const names = (language = 'en') => store().scenarios.map((one) => shownName(one, store(), language));

function keep(of, factor, language = 'en') {
  store().slide({ of }, factor);
  store().endSlide();
  keepCurrent(store(), language);
  returnToBaseline();
}

beforeEach(() => store().open(example));

test('each kept scenario holds one edit, and one undo brings the last back with its slider', () => {
  keep('demand', 1.1);
  keep('inflow', 0.8);
  expect(names()).toEqual(['Demand +10%', 'Inflow −20%']);
  expect([store().current, store().sliders]).toEqual([example, {}]);
  store().undo();
  expect(store().current).toBe(store().scenarios[1].case);
  expect(store().sliders.inflow.factor).toBe(0.8);
});

test('keeping returns to the chosen baseline, under the name that the case has now', () => {
  keep('demand', 1.1);
  chooseBaseline('Demand +10%');
  store().edit((draft) => (draft.name = 'Mine'));
  keep('inflow', 0.8);
  expect(store().current).toEqual({ ...store().scenarios[0].case, name: 'Mine' });
});

test('all deleted scenarios come back to their places, in their own case alone', () => {
  for (const factor of [1.1, 1.2, 1.3]) keep('demand', factor);
  chooseBaseline('Demand +20%');
  const { scenarios, documentId } = store();
  for (const index of [1, 0, 2])
    deleteScenario(store().scenarios.find(({ name }) => name === scenarios[index].name));
  store().open(example);
  bringBackScenario();
  expect(store().scenarios).toBeUndefined();

  store().open(example, { documentId });
  scenarios.forEach(bringBackScenario);
  expect(store().scenarios).toEqual(scenarios);
});

test('automatic and ready-made names follow the language, and typed ones stay', () => {
  keep('demand', 1.1);
  keep('demand', 1.2, 'pt');
  keep('demand', 1.3);
  renameScenario('Demand +30%', 'Demand +35%');
  for (const notes of ['One', 'Two']) addScenario(BRAZIL_SCENARIOS.lngNotice.name.en, { ...example, notes });
  const { en, pt } = BRAZIL_SCENARIOS.lngNotice.name;
  expect(names('en')).toEqual(['Demand +10%', 'Demand +20%', 'Demand +35%', en, `${en} (2)`]);
  expect(names('pt')).toEqual(['Demanda +10%', 'Demanda +20%', 'Demand +35%', pt, `${pt} (2)`]);
});
