import { create } from 'zustand';
import type { NamedScenario } from '../../../files/scenarios';
import { useCaseStore } from '../../state/case';
import { removeScenario, restoreScenario, scenariosOf } from '../../state/scenarios';

/** By document, in the order of their deletion, each with the place that it had. */
export const useDeletedScenarios = create<
  Partial<Record<string, { scenario: NamedScenario; index: number }[]>>
>(() => ({}));

export function deleteScenario(scenario: NamedScenario): void {
  const document = useCaseStore.getState();
  const { documentId } = document;
  const index = scenariosOf(document).indexOf(scenario);
  removeScenario(scenario.name);
  useDeletedScenarios.setState((all) => ({
    [documentId]: [...(all[documentId] ?? []), { scenario, index }],
  }));
}

/** The last to go comes back first, so that each finds its place. */
export function bringBackScenario(): void {
  const { documentId } = useCaseStore.getState();
  const deleted = useDeletedScenarios.getState()[documentId] ?? [];
  const last = deleted.at(-1);
  if (!last) return;
  restoreScenario(last.scenario, last.index);
  useDeletedScenarios.setState({ [documentId]: deleted.slice(0, -1) });
}
