import { produce } from 'immer';
import {
  hasEmissions,
  hasRules,
  periodOf,
  type Period,
  withTypicalEmissions,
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
import { isSame, mapValues } from '../engine/basics';
import { copyBlocks } from './blocks';
import { fieldValue, type Field } from './fields';
import { noticeOf, setFirstStage, setNotice } from './notice';
import { type Deleted, followRenames, type Rename } from './renames';
import { joinAlike, rulesBetween, type RuleChange } from './rule-changes';
import { scaleCase, scalingKey, scalingsOf, type Scaling } from './scaling';
import { factorBetween, SCALING_TOLERANCE } from './slider';
import { withFirstSeason } from './start';
import { fullChanges, isRound, recentInflowChanges, type ShareChange } from './start-changes';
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
  | { kind: 'notice'; group: PlantGroup; stages: number; period?: Period }
  | { kind: 'blocks'; count: number }
  | { kind: 'variation'; list: VaryingList; id: string; variation?: Variation; to: Case }
  | { kind: 'firstSeason'; to: Case }
  | { kind: 'typicalEmissions' }
  | ShareChange
  | RuleChange
  | { kind: 'risk'; before: Case['risk']; after: Case['risk'] }
  | ({ kind: 'setting'; section?: 'horizon' | 'units' } & FieldChange)
  | ({ kind: 'field'; list: ListName; id: string; to: Case } & FieldChange)
  | ({ kind: 'renamed' } & Rename)
  | { kind: 'added'; list: ListName; id: string; item: Item; to: Case }
  | { kind: 'removed'; list: ListName; id: string };

/** What was done to `before` to get `after`: sweeping changes first, then whatever they leave unexplained. */
export function diffCases(before: Case, after: Case, deleted?: Deleted): Change[] {
  if (before === after) return [];
  const { renamed, renames } = followRenames(before, after, deleted);
  const changes: Change[] = [];
  const started = withFirstSeason(renamed, after.horizon.firstSeason);
  if (started !== renamed) changes.push({ kind: 'firstSeason', to: after });
  let explained = started;

  for (const scaling of touchedScalings(started, after)) {
    const factor = factorBetween(started, after, scaling);
    // Storages that were typed as shares may be in one proportion too, though not one that the slider has.
    const isByChance =
      scaling.of === 'storage' && !isRound(factor / 10) && fullChanges(started, after).length > 0;
    if (factor === 1 || isByChance) continue;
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
    changes.push({ kind: 'notice', group, stages, period: periodOf(after) });
    explained = produce(explained, (draft) => setNotice(draft, group, stages));
  }
  const count = after.horizon.blocks?.length ?? 0;
  // Factors make no sense with another number of blocks, so the two are one change.
  if (count !== (before.horizon.blocks?.length ?? 0)) {
    changes.push({ kind: 'blocks', count });
    explained = copyBlocks(explained, after);
  }
  if (tookTypicalEmissions(explained, after)) {
    changes.push({ kind: 'typicalEmissions' });
    explained = withTypicalEmissions(explained);
  }
  return [
    ...changes,
    ...settingChanges(explained, after),
    ...renames.map((rename) => ({ kind: 'renamed' as const, ...rename })),
    ...LISTS.flatMap((list) => itemChanges(explained, after, list)),
  ];
}

function itemChanges(before: Case, after: Case, list: ListName): Change[] {
  const filled = list === 'hydros' ? fullChanges(before, after) : [];
  const told = new Set(filled.flatMap(({ ids }) => ids));
  const isTold = (change: Change) =>
    change.kind === 'rule' ||
    (change.kind === 'field' && change.field === 'initialStorage' && told.has(change.id));
  const changes = listChanges(before, after, list);
  const rules = joinAlike(changes.filter((change) => change.kind === 'rule'));
  return [...filled, ...changes.filter((change) => !isTold(change)), ...rules];
}

/** Whether most of the plants that have a typical factor were given it, in a case that had none. */
function tookTypicalEmissions(before: Case, after: Case): boolean {
  if (hasEmissions(before) || !hasEmissions(after)) return false;
  const factors = new Map(after.thermals.map(({ id, emissions }) => [id, emissions]));
  const typical = withTypicalEmissions(before).thermals.filter(({ emissions }) => emissions);
  return 2 * typical.filter(({ id, emissions }) => factors.get(id) === emissions).length > typical.length;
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
  const changes: Change[] = fieldChanges(before, after, ['name', 'notes', 'carbonPrice', 'finalValue']).map(
    (change) => ({
      kind: 'setting',
      ...change,
    }),
  );
  for (const rules of rulesBetween(before, after))
    changes.push({ kind: 'rule', ids: [], ...rules, to: after });
  for (const section of ['horizon', 'units'] as const) {
    for (const change of fieldChanges(before[section], after[section]))
      changes.push({ kind: 'setting', section, ...change });
  }
  if (!isSame(before.risk, after.risk))
    changes.push({ kind: 'risk', before: before.risk, after: after.risk });
  if (before.inflows === after.inflows) return changes;
  const recent = recentInflowChanges(before, after);
  if (!waterDiffers(before, after, recent))
    return [...changes, ...recent, ...variationChanges(before, after)];
  return [...changes, { kind: 'setting', field: 'inflows', before: before.inflows, after: after.inflows }];
}

/** Only the items of both cases count: one that was added or deleted brings or takes its own inflows and factors. */
function commonIds(before: Case, after: Case, list: ListName): Set<string> {
  const known = new Set(itemsOf(before, list).map(({ id }) => id));
  return new Set(itemsOf(after, list).flatMap(({ id }) => (known.has(id) ? id : [])));
}

/** Whether the inflows differ in more than their factors and the `recent` changes. */
function waterDiffers(before: Case, after: Case, recent: ShareChange[]): boolean {
  const told = new Set(recent.flatMap(({ ids }) => ids));
  const hydros = commonIds(before, after, 'hydros');
  const [was, is] = [before, after].map((theCase) => {
    const water = varyingOnly(theCase);
    const common = water && renameInflows(water, (id) => (hydros.has(id) ? id : undefined));
    if (common?.kind !== 'par') return common;
    return {
      ...common,
      initial: mapValues(common.initial, (lags, id) => (told.has(id) ? lags.length : lags)),
    };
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
      .map((id): Change => ({
        kind: 'variation',
        list,
        id,
        variation: variationOf(after, list, id),
        to: after,
      }));
  });
}

export function listChanges(before: Case, after: Case, list: ListName): Change[] {
  const unmatched = new Map(itemsOf(before, list).map((item) => [item.id, item]));
  const changes = itemsOf(after, list).flatMap((item): Change[] => {
    const { id } = item;
    const earlier = unmatched.get(id);
    unmatched.delete(id);
    if (!earlier) return [{ kind: 'added', list, id, item, to: after }];
    if (earlier === item) return [];
    return [
      ...fieldChanges(earlier, item).map((change): Change => ({
        kind: 'field',
        list,
        id,
        ...change,
        to: after,
      })),
      ...rulesBetween(earlier, item).map((rules): Change => ({
        kind: 'rule',
        list,
        ids: [id],
        ...rules,
        to: after,
      })),
    ];
  });
  return [...changes, ...[...unmatched.keys()].map((id) => ({ kind: 'removed' as const, list, id }))];
}

/** Of a series, the base: its rules are changes of their own. */
function fieldChanges(before?: object, after?: object, fields?: Field[]): FieldChange[] {
  if (before === after) return [];
  const plain = (holder: object | undefined, field: Field): unknown => {
    const value = fieldValue(holder, field);
    if (!hasRules(value)) return value;
    // A rule on an empty reverse capacity starts from the capacity, which is no edit of its own.
    const isImplied =
      field === 'reverseCapacity' &&
      fieldValue(before, field) === undefined &&
      isSame(value.base, plain(holder, 'capacity'));
    return isImplied ? fieldValue(before, field) : value.base;
  };
  return (fields ?? (Object.keys({ ...before, ...after }) as Field[]))
    .map((field) => ({ field, before: plain(before, field), after: plain(after, field) }))
    .filter((change) => !isSame(change.before, change.after, SCALING_TOLERANCE));
}
