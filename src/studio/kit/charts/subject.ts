import { createContext } from 'react';
import { POLICIES, type PolicyName } from '../../../engine/study';
import type { Case } from '../../../engine/case';
import type { Language } from '../../../engine/basics';
import { useCaseStore } from '../../state/case';
import { differInLabelsAlone } from '../../state/outcome';
import { glossary } from '../words';
import { caseName } from '../words/case-name';
import { firstEdits, listEdits } from '../words/edits';
import { shownName } from '../words/scenario-name';
import type { Series } from './series';
import { text } from './text';

const MOST_EDITS = 3;

export interface Subject {
  /** By default, the current case. */
  theCase?: Case;
  /** Said in place of the case's scenario, by a chart of several. */
  scenarios?: string;
  /** By default those in the chart's legend, or else the one picked on the screen. */
  policies?: readonly PolicyName[];
}

/** What the charts inside it are of. Away from the page, an image has nothing else to say so. */
export const ChartSubject = createContext<Subject>({});

let picked: PolicyName | undefined;

/** For as long as a screen shows a choice of policy. Returns the undoing. */
export function notePickedPolicy(policy: PolicyName): () => void {
  picked = policy;
  return () => (picked = undefined);
}

/** The name that a case was kept under, or else what was done to it. */
export function scenarioName(theCase: Case, language: Language): string {
  const t = text[language];
  const { original, deleted, scenarios = [] } = useCaseStore.getState();
  const kept = scenarios.find((one) => differInLabelsAlone(one.case, theCase));
  if (kept) return shownName(kept, { original, deleted }, language);
  const edits = listEdits(original, theCase, language, deleted);
  return firstEdits(edits, MOST_EDITS, language).join('; ') || t.unedited;
}

/** The line under a saved image. */
export function describeSubject(subject: Subject, legend: readonly Series[], language: Language): string {
  const [t, terms] = [text[language], glossary[language]];
  const { theCase = useCaseStore.getState().current } = subject;
  const inLegend = POLICIES.filter((policy) => legend.some(({ label }) => label === terms[policy].name));
  const policies = subject.policies ?? (inLegend.length > 0 || !picked ? inLegend : [picked]);
  return [
    caseName(theCase, language),
    subject.scenarios ?? t.scenario(scenarioName(theCase, language)),
    policies.length > 0 && t.policies(policies.map((policy) => terms[policy].name)),
  ]
    .filter(Boolean)
    .join(' · ');
}
