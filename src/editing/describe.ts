import type { Language, Message } from '../engine/basics';
import { isCanal, periodNoun, type Case, type Hydro, type ListName, type ValueTier } from '../engine/case';
import { describeItem, describeVariation } from './describe-item';
import { fieldTitle } from './describe-refusal';
import { describeRuleChange } from './describe-rule';
import { describeFactor, describeGroup, describeScaling } from './describe-scaling';
import type { Change } from './diff';
import { FIELD_NAMES, type Field } from './fields';
import { describeFirstSeason, describeShares } from './start-changes';

const ITEM_NAMES: Record<ListName, Message> = {
  buses: { en: 'Bus', pt: 'Barra' },
  lines: { en: 'Line', pt: 'Linha' },
  hydros: { en: 'Reservoir', pt: 'Hidrelétrica' },
  thermals: { en: 'Plant', pt: 'Térmica' },
  renewables: { en: 'Renewable', pt: 'Renovável' },
};

/** As in "Gas cost +30%" or "T5 maximum: 100 → 120". */
export function describeChange(change: Change): Message {
  return { en: inWords(change, 'en'), pt: inWords(change, 'pt') };
}

function inWords(change: Change, language: Language): string {
  const say = (en: string, pt: string) => ({ en, pt })[language];
  switch (change.kind) {
    case 'scaled':
      if (change.scaling.of === 'spread' && change.factor === 0)
        return say('Certain rain', 'Chuva sem incerteza');
      return `${describeScaling(change.scaling)[language]} ${describeFactor(change.factor, language)}`;
    case 'firstStage':
      return speedChange(describeGroup(change.group)[language], change.firstStage, language);
    case 'notice': {
      const { group, stages, period } = change;
      const span = `${stages} ${periodNoun(period, language, stages)}`;
      const notice = say(`${span}${stages === 1 ? '’s' : '’'} notice`, `${span} de antecedência`);
      return `${describeGroup(group)[language]}: ${notice}`;
    }
    case 'blocks':
      if (change.count < 2) return say('No load blocks', 'Sem patamares de carga');
      return `${change.count} ${FIELD_NAMES.blocks[language]}`;
    case 'variation':
      return variationChange(change, language);
    case 'rule':
      return describeRuleChange(change, language);
    case 'firstSeason':
      return describeFirstSeason(change.to, language);
    case 'full':
    case 'recentInflow':
      return describeShares(change, language);
    case 'typicalEmissions':
      return say('Typical emission factors (illustrative)', 'Fatores de emissão típicos (ilustrativos)');
    case 'risk': {
      if (!change.after?.lambda) return say('No risk aversion', 'Sem aversão ao risco');
      const [weight, share] = [change.after.lambda, change.after.alpha].map((value) =>
        value.toLocaleString(language, { style: 'percent', maximumFractionDigits: 1 }),
      );
      return say(
        `Risk: ${weight} weight on the worst ${share}`,
        `Risco: peso de ${weight} nos ${share} piores`,
      );
    }
    case 'setting':
      return valueChange(fieldTitle(change.field, language), change, language);
    case 'field':
      if (change.field === 'firstStage') return speedChange(change.id, change.after === true, language);
      return valueChange(nameField(change, change.field, language), change, language);
    case 'renamed':
      return `${ITEM_NAMES[change.list][language]} ${change.from} ${say('renamed', 'renomeada para')} ${change.to}`;
    case 'added': {
      const { item, to } = change;
      const place = 'bus' in item && to.buses.length > 1 ? ` ${say('at', 'em')} ${item.bus}` : '';
      const added =
        'maxStorage' in item && isCanal(item)
          ? `Canal ${change.id} ${say('added', 'adicionado')}`
          : `${ITEM_NAMES[change.list][language]} ${change.id} ${say('added', 'adicionada')}${place}`;
      const facts = describeItem(to, change.list, item, language);
      return facts ? `${added}: ${facts}` : added;
    }
    case 'removed':
      return `${ITEM_NAMES[change.list][language]} ${change.id} ${say('deleted', 'excluída')}`;
  }
}

/** A case's only bus needs no naming. */
function nameField(
  { list, id, to }: { list: ListName; id: string; to: Case },
  field: Field,
  language: Language,
) {
  const isOnlyBus = list === 'buses' && to.buses.length === 1;
  return isOnlyBus ? fieldTitle(field, language) : `${id}, ${FIELD_NAMES[field][language]}`;
}

function speedChange(subject: string, isSlow: boolean, language: Language): string {
  const words = isSlow
    ? { en: ' made slow', pt: ': passa a lenta' }
    : { en: ' made flexible', pt: ': passa a flexível' };
  return subject + words[language];
}

function variationChange(change: Change & { kind: 'variation' }, language: Language): string {
  const { list, id, variation } = change;
  const subject = list === 'buses' ? nameField(change, 'demand', language) : id;
  const ended = { en: 'no longer varies', pt: 'deixa de variar' }[language];
  return `${subject} ${variation ? describeVariation(variation, language) : ended}`;
}

function valueChange(
  subject: string,
  change: { field: Field; before: unknown; after: unknown },
  language: Language,
): string {
  const values = [change.before, change.after].map((value) => spellValue(change.field, value, language));
  if (change.field === 'notes' || values.some((value) => typeof value === 'object')) {
    return { en: `${subject} edited`, pt: `${subject}: alteração` }[language];
  }
  const style = change.field === 'discountRate' ? 'percent' : 'decimal';
  const written = values.map((value) =>
    typeof value === 'number'
      ? value.toLocaleString(language, { style, maximumSignificantDigits: 8 })
      : (value ?? '–'),
  );
  return `${subject}: ${written.join(' → ')}`;
}

const MOST_TIERS_SPELT = 3;

/** In words, where it is more than a plain number or a name. */
function spellValue(field: Field, value: unknown, language: Language): unknown {
  const say = (en: string, pt: string) => ({ en, pt })[language];
  const n = (number: number) => number.toLocaleString(language);
  if (value === undefined) return undefined;
  if (field === 'firstYear') return String(value);
  if (field === 'spillTo' && value === null) return say('out of the system', 'fora do sistema');
  if (field === 'finalTarget') {
    const { storage, cost } = value as NonNullable<Hydro['finalTarget']>;
    return say(`${n(storage)} at ${n(cost)} a unit`, `${n(storage)} a ${n(cost)} por unidade`);
  }
  if (field !== 'finalValue') return value;
  const tiers = value as ValueTier[];
  if (tiers.length > MOST_TIERS_SPELT) return tiers;
  return (
    tiers.map((tier) => `${n(tier.value)} ${say('up to', 'até')} ${n(tier.upTo)}`).join('; ') || undefined
  );
}
