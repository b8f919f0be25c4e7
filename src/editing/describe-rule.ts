import type { Language } from '../engine/basics';
import { caseCalendar, countStages, nameStage, periodNoun, stagesPerYear, type Case } from '../engine/case';
import { capitalise } from './describe-refusal';
import { FIELD_NAMES } from './fields';
import type { RuleChange } from './rule-changes';
import type { Rule, Span } from './rules';

const MOST_NAMED = 3;

/** Portuguese joins a preposition to the article of "estágio" and "semana". A month takes none. */
const PREPOSITIONS = {
  estágio: { of: 'do', in: 'no', to: 'ao', until: 'até o' },
  semana: { of: 'da', in: 'na', to: 'à', until: 'até a' },
  date: { of: 'de', in: 'em', to: 'a', until: 'até' },
};

function dating(theCase: Case, language: Language) {
  const name = (stage: number) => nameStage(caseCalendar(theCase), stage - 1, language, 'short');
  const pt = (preposition: keyof typeof PREPOSITIONS.date, stage: number) => {
    const noun = (['estágio', 'semana'] as const).find((word) => name(stage).startsWith(word));
    return `${PREPOSITIONS[noun ?? 'date'][preposition]} ${name(stage)}`;
  };
  return {
    until: (stage: number) => ({ en: `until ${name(stage)}`, pt: pt('until', stage) })[language],
    during({ from, to }: Span): string {
      if (to === undefined) return { en: `from ${name(from)}`, pt: `a partir ${pt('of', from)}` }[language];
      if (from === to) return { en: `in ${name(from)}`, pt: pt('in', from) }[language];
      return { en: `from ${name(from)} to ${name(to)}`, pt: `${pt('of', from)} ${pt('to', to)}` }[language];
    },
  };
}

/** The stages of a year, however short the horizon is today. */
export const stagesInYear = (theCase: Case) =>
  stagesPerYear({ ...theCase, horizon: { ...theCase.horizon, stages: Infinity } });

/** "a year", "a week" or "every 6 months". */
export function describeEvery(every: number, theCase: Case, language: Language): string {
  const { period } = caseCalendar(theCase);
  if (every === stagesInYear(theCase)) return { en: 'a year', pt: 'ao ano' }[language];
  if (every === 1) return `${{ en: 'a', pt: 'por' }[language]} ${periodNoun(period, language)}`;
  return `${{ en: 'every', pt: 'a cada' }[language]} ${countStages(every, period, language)}`;
}

/** Without its subject, as in "in service from Jan 2028", "grows 3% a year" or "50 in Feb Y1". */
export function describeRule(rule: Rule, theCase: Case, language: Language): string {
  const say = (en: string, pt: string) => ({ en, pt })[language];
  if (rule.is === 'growth') {
    const rate = Math.abs(rule.rate).toLocaleString(language, {
      style: 'percent',
      maximumSignificantDigits: 4,
    });
    const verb = rule.rate > 0 ? say('grows', 'cresce') : say('falls', 'cai');
    return `${verb} ${rate} ${describeEvery(rule.every, theCase, language)}`;
  }
  const { during, until } = dating(theCase, language);
  if (rule.is === 'spell')
    return `${rule.value.toLocaleString(language, { maximumSignificantDigits: 8 })} ${during(rule)}`;
  const { from, to } = rule;
  const inService = say('in service', 'em operação');
  if (from === 1 && to !== undefined) return `${inService} ${during({ from: to + 1 })}`;
  if (from > 1 && to === undefined) return `${inService} ${until(from - 1)}`;
  return `${say('out of service', 'fora de operação')} ${during(rule)}`;
}

/** "T1, T2, T3 and 5 more". */
export function nameSome(ids: string[], language: Language): string {
  const unnamed = ids.length - MOST_NAMED;
  const rest = unnamed > 0 ? { en: ` and ${unnamed} more`, pt: ` e mais ${unnamed}` }[language] : '';
  return ids.slice(0, MOST_NAMED).join(', ') + rest;
}

/** As in "L9 out of service from Jan Y2 to Jun Y2", or with no ids, "Demand grows 3% a year". */
export function describeRuleOf(ids: string[], rule: Rule, theCase: Case, language: Language): string {
  const field =
    rule.is === 'outage' ? '' : FIELD_NAMES[rule.field][language] + (rule.is === 'spell' ? ':' : '');
  const subject = [nameSome(ids, language), field].filter(Boolean).join(', ');
  const sentence = `${subject} ${describeRule(rule, theCase, language)}`.trim();
  return ids.length > 0 ? sentence : capitalise(sentence);
}

export function describeRuleChange({ ids, all, before, after, to }: RuleChange, language: Language): string {
  const say = (en: string, pt: string) => ({ en, pt })[language];
  const sentence = (rule: Rule) => describeRuleOf(all ? [] : ids, rule, to, language);
  if (!after) return before ? `${say('Removed', 'Regra removida')}: ${sentence(before)}` : '';
  return sentence(after) + (before ? ` (${say('was', 'antes')}: ${describeRule(before, to, language)})` : '');
}
