import { refuse } from '../basics/message';
import type { TrainedName } from './results';
import type { Method } from '../model/method';

/** `study`: the three policies. `solve`: the policy of one method alone. */
export type Scope = 'study' | 'solve';

export interface TrainingPlan {
  name: TrainedName;
  method: Method;
  servesInconsistent: boolean;
  /** Its place among the run's trainings, which spreads them over the workers. */
  position: number;
}

export function planTrainings(method: Method, scope: Scope = 'study'): TrainingPlan[] {
  if (scope === 'solve') {
    return [
      { name: method === 'hd' ? 'planning' : 'consistent', method, servesInconsistent: false, position: 0 },
    ];
  }
  if (method === 'hd') {
    const message = {
      en: 'a study needs a dh method for its consistent policy',
      pt: 'um estudo precisa de um método dh para a política consistente',
    };
    refuse(message, ['method']);
  }
  return [
    { name: 'planning', method: 'hd', servesInconsistent: true, position: 0 },
    { name: 'consistent', method, servesInconsistent: false, position: 1 },
  ];
}

/** All that a method can give: with no consistent policy to train, there is no study. */
export const scopeOf = (method: Method): Scope => (method === 'hd' ? 'solve' : 'study');
