import type { Language } from '../../message';
import type { Spell } from './dated';
import type { DatedChange } from './dated-changes';
import { FIELD_NAMES } from './fields';

const MOST_NAMED = 3;

function nameStage(stage: number, { firstMonth }: DatedChange, language: Language): string {
  if (firstMonth === undefined) return `${{ en: 'stage', pt: 'estágio' }[language]} ${stage + 1}`;
  const months = firstMonth + stage;
  const month = new Date(2001, months % 12).toLocaleString(language, { month: 'short' }).replace('.', '');
  return `${month} ${{ en: 'Y', pt: 'A' }[language]}${Math.floor(months / 12) + 1}`;
}

/** As in "L9 out of service from Jan Y2 to Jun Y2" or "demand grows 3% a year". */
export function describeDated(change: DatedChange, language: Language): string {
  const { ids, fields, all, pattern, stages } = change;
  const say = (en: string, pt: string) => ({ en, pt })[language];
  const at = (stage: number) => nameStage(stage, change, language);
  const percent = (share: number, signDisplay: 'never' | 'always') =>
    share
      .toLocaleString(language, { style: 'percent', maximumFractionDigits: 2, signDisplay })
      .replace('-', '−');
  const from = (stage: number) => say(`from ${at(stage)}`, `a partir de ${at(stage)}`);
  function during([first, last]: Spell): string {
    if (last === stages - 1) return from(first);
    if (first === last) return say(`in ${at(first)}`, `em ${at(first)}`);
    return say(`from ${at(first)} to ${at(last)}`, `de ${at(first)} a ${at(last)}`);
  }

  const unnamed = ids.length - MOST_NAMED;
  const names =
    ids.slice(0, MOST_NAMED).join(', ') +
    (unnamed > 0 ? say(` and ${unnamed} more`, ` e mais ${unnamed}`) : '');
  if (pattern.is === 'out') {
    const [[first, last], ...later] = pattern.spells;
    const [starts, ends] = [first > 0, last < stages - 1];
    if (later.length === 0 && starts !== ends) {
      const when = ends ? from(last + 1) : say(`until ${at(first - 1)}`, `até ${at(first - 1)}`);
      return `${names} ${say('in service', 'em operação')} ${when}`;
    }
    return `${names} ${say('out of service', 'fora de operação')} ${pattern.spells.map(during).join('; ')}`;
  }
  const field = FIELD_NAMES[fields[0]][language];
  const subject = all ? field[0].toUpperCase() + field.slice(1) : `${names}, ${field}`;
  if (pattern.is === 'value')
    return `${subject}: ${pattern.value.toLocaleString(language, { maximumSignificantDigits: 8 })} ${during(pattern.spell)}`;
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
