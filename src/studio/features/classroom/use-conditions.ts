import type { Case } from '../../../engine/case';
import { uncertainConditions, type Conditions } from './solving/conditions';
import { useCaseFormat, useText } from '../../kit/words';
import { text } from './text';

/** Names a case's openings by what tells them apart: "Inflow · Renewables", and "30 · 12". */
export function useConditions(theCase: Case) {
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const uncertain = uncertainConditions(theCase);
  return {
    uncertain,
    title: uncertain.map((condition) => t[condition]).join(' · '),
    label: (conditions: Partial<Conditions>) =>
      uncertain.map((condition) => format.compact(conditions[condition] ?? 0)).join('\u00a0·\u00a0'),
  };
}
