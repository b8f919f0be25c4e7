import { isSame } from '../../engine/basics';
import type { Case } from '../../engine/case';
import { MOST_COMPARED, stemOf, type NamedScenario } from '../../files/scenarios';
import { earlierOf, useCaseStore, type CaseDocument } from './case';

const NONE: NamedScenario[] = [];

export const scenariosOf = ({ scenarios = NONE }: Pick<CaseDocument, 'scenarios'>) => scenarios;

/** The case that every edit and scenario is measured against: the chosen scenario, or else the case as opened. */
export function baselineOf(document: CaseDocument): Case {
  const chosen = scenariosOf(document).find(({ isBaseline }) => isBaseline);
  if (chosen) return chosen.case;
  const renamed = earlierOf(document);
  return isSame(renamed, document.original) ? document.original : renamed;
}

/** Those that are set side by side, against the baseline. */
export const comparedScenarios = (document: Pick<CaseDocument, 'scenarios'>) =>
  scenariosOf(document).filter(({ isBaseline, isHidden }) => !isBaseline && !isHidden);

const all = () => scenariosOf(useCaseStore.getState());

/** If too many would be compared, the earliest but `kept` give way. */
function store(scenarios: NamedScenario[], kept?: NamedScenario): void {
  const compared = comparedScenarios({ scenarios });
  const surplus = compared
    .filter((one) => one !== kept)
    .slice(0, Math.max(0, compared.length - MOST_COMPARED));
  const next = scenarios.map((one) => (surplus.includes(one) ? { ...one, isHidden: true } : one));
  useCaseStore.setState({ scenarios: next.length > 0 ? next : undefined });
}

function freeName(wanted: string): string {
  const stem = stemOf(wanted);
  let name = stem;
  for (let copy = 2; all().some((one) => one.name === name); copy++) name = `${stem} (${copy})`;
  return name;
}

/** Keeps a valid case as a scenario of the open one. Returns its name, which gets a number if it is taken. */
export function addScenario(name: string, theCase: Case): string {
  if (all().some((one) => one.name === name && isSame(one.case, theCase))) return name;
  const added = { name: freeName(name), case: theCase };
  store([...all(), added], added);
  return added.name;
}

export const removeScenario = (name: string) => store(all().filter((one) => one.name !== name));

/** Puts a deleted scenario back in its place. It is the baseline again only if no other has become that. */
export function restoreScenario({ isBaseline, ...deleted }: NamedScenario, index: number): void {
  const isAgain = isBaseline && !all().some((one) => one.isBaseline);
  const restored = { ...deleted, name: freeName(deleted.name), ...(isAgain && { isBaseline }) };
  store(all().toSpliced(index, 0, restored), restored);
}

function change(name: string, changes: Partial<NamedScenario>): void {
  const next = all().map((one) => (one.name === name ? { ...one, ...changes } : one));
  store(next, next[all().findIndex((one) => one.name === name)]);
}

export function renameScenario(name: string, wanted: string): void {
  if (wanted.trim() !== name && wanted.trim() !== '') change(name, { name: freeName(wanted) });
}

export const showScenario = (name: string, shown: boolean) => change(name, { isHidden: !shown });

/** Without a name, the case as opened is the baseline again. */
export const chooseBaseline = (name?: string) =>
  store(all().map(({ isBaseline, ...one }) => (one.name === name ? { ...one, isBaseline: true } : one)));

/** Of the scenarios that the first store's pinned runs become. */
export const PINNED_NAMES = {
  pinned: { en: 'Pinned baseline', pt: 'Referência fixada' },
  previous: { en: 'Earlier pinned baseline', pt: 'Referência fixada antes' },
};
