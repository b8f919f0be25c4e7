import type { Case } from '../../../engine/case';
import { extraTermsIn } from './extra-terms';
import { useCaseFormat } from '../../kit/words';

/** A commitment's name, and the stage in which it runs unless that is always the next. */
export function useCommitmentLabel(theCase: Case): (name: string, stage: number) => string {
  const format = useCaseFormat(theCase);
  const hasLongNotice = extraTermsIn(theCase).includes('leadStages');
  return (name, stage) => (hasLongNotice ? `${name} (${format.shortStage(stage)})` : name);
}
