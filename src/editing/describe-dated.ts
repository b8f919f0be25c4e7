import type { Language } from '../engine/basics';
import { spellsIn, type Spell } from './dated';
import type { Calendar, DatedChange } from './dated-changes';
import { FIELD_NAMES } from './fields';

const MOST_NAMED = 3;

function nameStage(stage: number, { firstMonth }: Calendar, language: Language): string {
  if (firstMonth === undefined) return `${{ en: 'stage', pt: 'estágio' }[language]} ${stage + 1}`;
  const months = firstMonth + stage;
  const month = new Date(2001, months % 12).toLocaleString(language, { month: 'short' }).replace('.', '');
  return `${month} ${{ en: 'Y', pt: 'A' }[language]}${Math.floor(months / 12) + 1}`;
}

function during([first, last]: Spell, calendar: Calendar, language: Language): string {
  const [start, end] = [first, last].map((stage) => nameStage(stage, calendar, language));
  // "Estágio" takes an article, and a month does not.
  const [of, at, to] = calendar.firstMonth === undefined ? ['do', 'no', 'ao'] : ['de', 'em', 'a'];
  if (last === calendar.stages - 1) return { en: `from ${start}`, pt: `a partir ${of} ${start}` }[language];
  if (first === last) return { en: `in ${start}`, pt: `${at} ${start}` }[language];
  return { en: `from ${start} to ${end}`, pt: `${of} ${start} ${to} ${end}` }[language];
}

/** An item's spells out of service, as in "in service from Jan Y2". */
export function describeService(spells: Spell[], calendar: Calendar, language: Language): string {
  const say = (en: string, pt: string) => ({ en, pt })[language];
  const end = calendar.stages - 1;
  const running = spellsIn(
    Array.from({ length: end + 1 }, (_, stage) => !spells.some(([from, to]) => from <= stage && stage <= to)),
  );
  if (running.length !== 1) {
    const when = spells.map((spell) => during(spell, calendar, language));
    return `${say('out of service', 'fora de operação')} ${when.join('; ')}`;
  }
  const [[first, last]] = running;
  const until = say('until', calendar.firstMonth === undefined ? 'até o' : 'até');
  const when =
    first > 0 ? during([first, last], calendar, language) : `${until} ${nameStage(last, calendar, language)}`;
  return `${say('in service', 'em operação')} ${when}`;
}

/** As in "L9 out of service from Jan Y2 to Jun Y2" or "demand grows 3% a year". */
export function describeDated(change: DatedChange, language: Language): string {
  const { ids, fields, all, pattern } = change;
  const say = (en: string, pt: string) => ({ en, pt })[language];
  const percent = (share: number, signDisplay: 'never' | 'always') =>
    share
      .toLocaleString(language, { style: 'percent', maximumFractionDigits: 2, signDisplay })
      .replace('-', '−');

  const unnamed = ids.length - MOST_NAMED;
  const names =
    ids.slice(0, MOST_NAMED).join(', ') +
    (unnamed > 0 ? say(` and ${unnamed} more`, ` e mais ${unnamed}`) : '');
  if (pattern.is === 'out') return `${names} ${describeService(pattern.spells, change, language)}`;
  const field = FIELD_NAMES[fields[0]][language];
  const subject = all ? field[0].toUpperCase() + field.slice(1) : `${names}, ${field}`;
  if (pattern.is === 'value')
    return `${subject}: ${pattern.value.toLocaleString(language, { maximumSignificantDigits: 8 })} ${during(pattern.spell, change, language)}`;
  return [
    subject,
    pattern.factor !== 1 && `${percent(pattern.factor - 1, 'always')}, ${say('and', 'e')}`,
    pattern.rate > 0 ? say('grows', 'cresce') : say('falls', 'cai'),
    percent(pattern.rate, 'never'),
    pattern.yearly ? say('a year', 'ao ano') : say('a stage', 'por estágio'),
  ]
    .filter(Boolean)
    .join(' ');
}
