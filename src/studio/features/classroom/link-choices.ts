import { POLICIES } from '../../../engine/study';
import { refuse } from '../../../engine/basics';
import type { Case } from '../../../engine/case';
import { METHODS } from '../../../engine/classroom';
import { useClassroomStore } from './store';
import { treeViewOf } from '../gallery';

/** The options of a link that carry what the teacher chose on the screen. */
export const CHOICES = ['policies', 'measure', 'method'] as const;
export type Choices = Partial<Record<(typeof CHOICES)[number], string>>;

/** What is chosen now on the screen at `path`, if it is one whose choices a link carries. */
export function choicesOn(path: string, original: Case): Choices | undefined {
  const view = treeViewOf(original);
  const { compared = view?.policies, measure = view?.measure, method } = useClassroomStore.getState();
  if (path === 'learn/tree') return { policies: compared?.join(' '), measure };
  return path === 'learn/steps' || path === 'learn/future' ? { method } : undefined;
}

function oneOf<Name extends string>(names: readonly Name[], given: string): Name {
  return (
    names.find((name) => name === given) ??
    refuse({
      en: `This link is damaged: it has “${given}” where one of ${names.join(', ')} should be.`,
      pt: `Este link está danificado: tem “${given}” onde deveria estar um destes: ${names.join(', ')}.`,
    })
  );
}

/** Makes the choices that a link carries. */
export function applyChoices(options: URLSearchParams): void {
  const { compare, setMeasure, setMethod } = useClassroomStore.getState();
  const [policies, measure, method] = CHOICES.map((name) => options.get(name));
  if (policies) compare([...new Set(policies.split(' '))].slice(0, 2).map((name) => oneOf(POLICIES, name)));
  if (measure) setMeasure(measure);
  if (method) setMethod(oneOf(METHODS, method));
}
