import { isSame } from '../engine/basics';
import { itemsOf, type Case, type ListName } from '../engine/case';
import { excludes, isEntry, isRetirement, rulesOf, type Rule } from './rules';
import { SCALING_TOLERANCE } from './slider';

/** A rule that came, went or was corrected. */
export interface RuleChange {
  kind: 'rule';
  /** None for a series of the case itself. */
  list?: ListName;
  ids: string[];
  /** Whether the items need no naming: they are all that have the field. */
  all?: boolean;
  before?: Rule;
  after?: Rule;
  /** Whose calendar dates it. */
  to: Case;
}

const sortOf = (rule: Rule) =>
  rule.is === 'outage' ? `${isEntry(rule)} ${isRetirement(rule)}` : `${rule.is} ${rule.field}`;

/** A rule that went was corrected into one that came, if that excludes it or is the only one of its sort. */
export function rulesBetween(earlier: object, later: object): Pick<RuleChange, 'before' | 'after'>[] {
  const [then, now] = [earlier, later].map(rulesOf);
  const lacking = (rules: Rule[], others: Rule[]) =>
    rules.filter((rule) => !others.some((other) => isSame(rule, other, SCALING_TOLERANCE)));
  const [gone, come] = [new Set(lacking(then, now)), lacking(now, then)];
  const corrections = come.map((after) => {
    const alike = (rules: Iterable<Rule>) => [...rules].filter((rule) => sortOf(rule) === sortOf(after));
    const rivals = alike(gone);
    const isOnlyPair = rivals.length === 1 && alike(come).length === 1;
    const before = rivals.find((rule) => isOnlyPair || excludes(rule, after));
    if (before) gone.delete(before);
    return { before, after };
  });
  return [...corrections, ...[...gone].map((before) => ({ before }))];
}

/** Items whose rules changed in the same way share one change. */
export function joinAlike(changes: RuleChange[]): RuleChange[] {
  const joined = new Map<string, RuleChange>();
  for (const change of changes) {
    const key = JSON.stringify([change.before, change.after]);
    const first = joined.get(key);
    if (first) first.ids.push(...change.ids);
    else joined.set(key, { ...change, ids: [...change.ids] });
  }
  return [...joined.values()].map((change) => {
    const { list, ids, before, after: rule = before, to } = change;
    if (!list || !rule || rule.is === 'outage') return change;
    const holders = itemsOf(to, list).filter((item) => Reflect.get(item, rule.field));
    return { ...change, all: (holders.length > 1 || list === 'buses') && holders.length === ids.length };
  });
}
