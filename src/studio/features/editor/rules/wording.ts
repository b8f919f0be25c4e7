import {
  addRule,
  isEntry,
  isRetirement,
  replaceRule,
  rulesOf,
  type Field,
  type Rule,
} from '../../../../editing';

/** The ways in which the form lets a rule be said. */
export type Wording = 'out' | 'from' | 'until' | 'growth' | 'value';

/** A rule as the form holds it. Stages count from 1, and with no `to` a spell never ends. */
export interface WordedRule {
  wording: Wording;
  field: Field;
  from: number;
  to?: number;
  every: number;
}

export function wordRule(rule: Rule): Partial<WordedRule> {
  if (rule.is === 'growth') return { wording: 'growth', field: rule.field, every: rule.every };
  const { from, to } = rule;
  if (rule.is === 'spell') return { wording: 'value', field: rule.field, from, to };
  if (from === 1 && to !== undefined) return { wording: 'from', from: to + 1, to: to + 1 };
  if (from > 1 && to === undefined) return { wording: 'until', from: from - 1, to: from - 1 };
  return { wording: 'out', from, to };
}

/** None where the words ask for nothing: service from the first stage, say. `amount` is a rate or a value. */
function ruleOf({ wording, field, from, to, every }: WordedRule, amount: number): Rule | undefined {
  const span = to === undefined ? { from } : { from, to };
  switch (wording) {
    case 'from':
      return from > 1 ? { is: 'outage', from: 1, to: from - 1 } : undefined;
    case 'until':
      return to === undefined ? undefined : { is: 'outage', from: to + 1 };
    case 'out':
      return { is: 'outage', ...span };
    case 'growth':
      return { is: 'growth', field, rate: amount, every };
    case 'value':
      return { is: 'spell', field, ...span, value: amount };
  }
}

/** Sets a rule on a draft, in place of `old`. A new date of entry or of retirement replaces the one before. */
export function applyWorded(holder: object, worded: WordedRule, amount: number, old?: Rule): void {
  const next = ruleOf(worded, amount);
  const isOutdated =
    worded.wording === 'from' ? isEntry : worded.wording === 'until' ? isRetirement : undefined;
  const replaced = old ?? (isOutdated && rulesOf(holder).find(isOutdated));
  if (replaced) replaceRule(holder, replaced, next);
  else if (next) addRule(holder, next);
}
