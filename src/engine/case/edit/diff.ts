import { produce } from 'immer';
import { isSame } from '../is-same';
import { hasFactors } from '../openings';
import type { Case } from '../schema';
import { fieldValue, type Field } from './fields';
import { renameFactors, renameInflows } from './inflow-tables';
import { itemsOf, LISTS, type ListName } from './items';
import { groupKey, groupOf, plantGroups, plantsIn, setFirstStage, type PlantGroup } from './plant-groups';
import { type Deleted, followRenames, type Rename } from './renames';
import { scaleCase, scalingKey, scalingsOf, type Scaling } from './scaling';
import { SCALING_TOLERANCE, sliderBetween } from './slider';

interface FieldChange {
  field: Field;
  before: unknown;
  after: unknown;
}

/** One difference between two cases, in the terms in which a user would have made it. */
export type Change =
  | { kind: 'scaled'; scaling: Scaling; factor: number }
  | { kind: 'firstStage'; group: PlantGroup; firstStage: boolean }
  | { kind: 'risk'; before: Case['risk']; after: Case['risk'] }
  | ({ kind: 'setting'; section?: 'horizon' | 'units' } & FieldChange)
  | ({ kind: 'field'; list: ListName; id: string } & FieldChange)
  | ({ kind: 'renamed' } & Rename)
  | { kind: 'added' | 'removed'; list: ListName; id: string };

/** What was done to `before` to get `after`: sweeping changes first, then whatever they leave unexplained. */
export function diffCases(before: Case, after: Case, deleted?: Deleted): Change[] {
  if (before === after) return [];
  const { renamed, renames } = followRenames(before, after, deleted);
  const changes: Change[] = [];
  let explained = renamed;

  for (const scaling of touchedScalings(renamed, after)) {
    const { factor } = sliderBetween(renamed, after, scaling);
    if (factor === 1) continue;
    changes.push({ kind: 'scaled', scaling, factor });
    explained = scaleCase(explained, scaling, factor);
  }
  for (const group of plantGroups(renamed).filter(({ by }) => by === 'fuel')) {
    const firstStage = switchedTo(renamed, after, group);
    if (firstStage === undefined) continue;
    changes.push({ kind: 'firstStage', group, firstStage });
    explained = produce(explained, (draft) => setFirstStage(draft, group, firstStage));
  }
  return [
    ...changes,
    ...settingChanges(explained, after),
    ...renames.map((rename) => ({ kind: 'renamed' as const, ...rename })),
    ...LISTS.flatMap((list) => listChanges(explained, after, list)),
  ];
}

/** Spares a pass over all plants for each group whose costs are as they were. */
function touchedScalings(before: Case, after: Case): Scaling[] {
  const costs = new Map(after.thermals.map(({ id, cost }) => [id, cost]));
  const repriced = before.thermals.filter(({ id, cost }) => !isSame(cost, costs.get(id)));
  const touched = new Set(repriced.map(groupOf).map(groupKey));
  return scalingsOf(before).filter((scaling) => scaling.of !== 'cost' || touched.has(scalingKey(scaling)));
}

/** The stage that a whole group has moved to, if it has. */
function switchedTo(before: Case, after: Case, group: PlantGroup): boolean | undefined {
  const stages = (theCase: Case) =>
    new Set(plantsIn(theCase, group).map(({ firstStage = false }) => firstStage));
  const [now, ...others] = stages(after);
  const stillThere = new Set(plantsIn(after, group).map(({ id }) => id));
  const moved = plantsIn(before, group).some(
    ({ id, firstStage = false }) => stillThere.has(id) && firstStage !== now,
  );
  return moved && others.length === 0 ? now : undefined;
}

function settingChanges(before: Case, after: Case): Change[] {
  const changes: Change[] = fieldChanges(before, after, ['name', 'notes']).map((change) => ({
    kind: 'setting',
    ...change,
  }));
  for (const section of ['horizon', 'units'] as const) {
    for (const change of fieldChanges(before[section], after[section]))
      changes.push({ kind: 'setting', section, ...change });
  }
  if (!isSame(before.risk, after.risk))
    changes.push({ kind: 'risk', before: before.risk, after: after.risk });
  if (inflowsDiffer(before, after)) {
    changes.push({ kind: 'setting', field: 'inflows', before: before.inflows, after: after.inflows });
  }
  return changes;
}

/** Only the items of both cases count: one that was added or deleted brings or takes its own inflows and factors. */
function inflowsDiffer(before: Case, after: Case): boolean {
  if (before.inflows === after.inflows) return false;
  const keepCommon = (list: ListName) => {
    const [one, other] = [before, after].map(
      (theCase) => new Set(itemsOf(theCase, list).map(({ id }) => id)),
    );
    return (id: string) => (one.has(id) && other.has(id) ? id : undefined);
  };
  const [was, is] = [before, after].map((theCase) => {
    const common = { ...theCase };
    for (const list of LISTS) renameFactors(common, list, keepCommon(list));
    return common.inflows && renameInflows(common.inflows, keepCommon('hydros'));
  });
  return was && is ? !isSame(was, is, SCALING_TOLERANCE) : hasFactors(was ?? is);
}

export function listChanges(before: Case, after: Case, list: ListName): Change[] {
  const unmatched = new Map(itemsOf(before, list).map((item) => [item.id, item]));
  const changes = itemsOf(after, list).flatMap((item): Change[] => {
    const { id } = item;
    const earlier = unmatched.get(id);
    unmatched.delete(id);
    if (!earlier) return [{ kind: 'added', list, id }];
    return fieldChanges(earlier, item).map((change) => ({ kind: 'field', list, id, ...change }));
  });
  return [...changes, ...[...unmatched.keys()].map((id) => ({ kind: 'removed' as const, list, id }))];
}

function fieldChanges(before?: object, after?: object, fields?: Field[]): FieldChange[] {
  if (before === after) return [];
  return (fields ?? (Object.keys({ ...before, ...after }) as Field[]))
    .map((field) => ({ field, before: fieldValue(before, field), after: fieldValue(after, field) }))
    .filter((change) => !isSame(change.before, change.after, SCALING_TOLERANCE));
}
