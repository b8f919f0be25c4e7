import { produce } from 'immer';
import {
  isMonthly,
  FACTOR_FIELDS,
  idsWithFactor,
  type Case,
  renameInflows,
  itemsOf,
  LISTS,
  type Item,
  type ListName,
  groupKey,
  groupOf,
  plantGroups,
  plantsIn,
  type PlantGroup,
} from '../engine/case';
import { isSame } from '../engine/basics';
import { copyBlocks } from './blocks';
import { datedChanges, type DatedChange } from './dated-changes';
import { fieldValue, type Field } from './fields';
import { noticeOf, setFirstStage, setNotice } from './notice';
import { type Deleted, followRenames, type Rename } from './renames';
import { scaleCase, scalingKey, scalingsOf, type Scaling } from './scaling';
import { factorBetween, SCALING_TOLERANCE } from './slider';
import {
  variationOf,
  variesAlike,
  VARYING_LISTS,
  varyingOnly,
  type Variation,
  type VaryingList,
} from './variation';

interface FieldChange {
  field: Field;
  before: unknown;
  after: unknown;
}

/** One difference between two cases, in the terms in which a user would have made it. */
export type Change =
  | { kind: 'scaled'; scaling: Scaling; factor: number }
  | { kind: 'firstStage'; group: PlantGroup; firstStage: boolean }
  | { kind: 'notice'; group: PlantGroup; stages: number; monthly: boolean }
  | { kind: 'blocks'; count: number }
  | { kind: 'variation'; list: VaryingList; id: string; variation?: Variation }
  | DatedChange
  | { kind: 'risk'; before: Case['risk']; after: Case['risk'] }
  | ({ kind: 'setting'; section?: 'horizon' | 'units' } & FieldChange)
  | ({ kind: 'field'; list: ListName; id: string } & FieldChange)
  | ({ kind: 'renamed' } & Rename)
  | { kind: 'added'; list: ListName; id: string; item: Item; to: Case }
  | { kind: 'removed'; list: ListName; id: string };

/** What was done to `before` to get `after`: sweeping changes first, then whatever they leave unexplained. */
export function diffCases(before: Case, after: Case, deleted?: Deleted): Change[] {
  if (before === after) return [];
  const { renamed, renames } = followRenames(before, after, deleted);
  const changes: Change[] = [];
  let explained = renamed;

  for (const scaling of touchedScalings(renamed, after)) {
    const factor = factorBetween(renamed, after, scaling);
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
  for (const group of plantGroups(renamed).filter(({ by }) => by === 'fuel')) {
    const stages = noticeOf(after, group);
    if (stages === undefined || !noticeMoved(explained, after, group)) continue;
    changes.push({ kind: 'notice', group, stages, monthly: isMonthly(after) });
    explained = produce(explained, (draft) => setNotice(draft, group, stages));
  }
  const count = after.horizon.blocks?.length ?? 0;
  // Factors make no sense with another number of blocks, so the two are one change.
  if (count !== (before.horizon.blocks?.length ?? 0)) {
    changes.push({ kind: 'blocks', count });
    explained = copyBlocks(explained, after);
  }
  return [
    ...changes,
    ...settingChanges(explained, after),
    ...renames.map((rename) => ({ kind: 'renamed' as const, ...rename })),
    ...LISTS.flatMap((list) => itemChanges(explained, after, list)),
  ];
}

function itemChanges(before: Case, after: Case, list: ListName): Change[] {
  const dated = datedChanges(before, after, list);
  const told = new Set(
    dated.flatMap(({ ids, fields }) => ids.flatMap((id) => fields.map((field) => `${field}/${id}`))),
  );
  const isTold = (change: Change) => change.kind === 'field' && told.has(`${change.field}/${change.id}`);
  return [...dated, ...listChanges(before, after, list).filter((change) => !isTold(change))];
}

/** Whether a plant that is slow in both cases has another notice. */
function noticeMoved(before: Case, after: Case, group: PlantGroup): boolean {
  const early = (theCase: Case) => plantsIn(theCase, group).filter(({ firstStage }) => firstStage);
  const notices = new Map(early(after).map(({ id, leadStages = 1 }) => [id, leadStages]));
  return early(before).some(({ id, leadStages = 1 }) => (notices.get(id) ?? leadStages) !== leadStages);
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
  if (before.inflows === after.inflows) return changes;
  if (!waterDiffers(before, after)) return [...changes, ...variationChanges(before, after)];
  return [...changes, { kind: 'setting', field: 'inflows', before: before.inflows, after: after.inflows }];
}

/** Only the items of both cases count: one that was added or deleted brings or takes its own inflows and factors. */
function commonIds(before: Case, after: Case, list: ListName): Set<string> {
  const known = new Set(itemsOf(before, list).map(({ id }) => id));
  return new Set(itemsOf(after, list).flatMap(({ id }) => (known.has(id) ? id : [])));
}

/** Whether the inflows differ in more than their factors. */
function waterDiffers(before: Case, after: Case): boolean {
  const hydros = commonIds(before, after, 'hydros');
  const [was, is] = [before, after].map((theCase) => {
    const water = varyingOnly(theCase);
    return water && renameInflows(water, (id) => (hydros.has(id) ? id : undefined));
  });
  return was !== undefined && is !== undefined && !isSame(was, is, SCALING_TOLERANCE);
}

function variationChanges(before: Case, after: Case): Change[] {
  return VARYING_LISTS.flatMap((list) => {
    const common = commonIds(before, after, list);
    const varying = [before, after].flatMap(({ inflows }) => [
      ...idsWithFactor(inflows, FACTOR_FIELDS[list]),
    ]);
    return [...new Set(varying)]
      .filter((id) => common.has(id) && !variesAlike(before, after, list, id))
      .map((id): Change => ({ kind: 'variation', list, id, variation: variationOf(after, list, id) }));
  });
}

export function listChanges(before: Case, after: Case, list: ListName): Change[] {
  const unmatched = new Map(itemsOf(before, list).map((item) => [item.id, item]));
  const changes = itemsOf(after, list).flatMap((item): Change[] => {
    const { id } = item;
    const earlier = unmatched.get(id);
    unmatched.delete(id);
    if (!earlier) return [{ kind: 'added', list, id, item, to: after }];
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
