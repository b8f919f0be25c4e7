import type { Language, Message } from '../engine/basics';
import type { Hydro, ListName } from '../engine/case';
import { describeAdded, describeVariation } from './describe-added';
import { describeDated } from './describe-dated';
import { fieldTitle } from './describe-refusal';
import { describeFactor, describeGroup, describeScaling } from './describe-scaling';
import type { Change } from './diff';
import { FIELD_NAMES, type Field } from './fields';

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
      const { group, stages, monthly } = change;
      const [one, many] = monthly
        ? [say('month’s', 'mês'), say('months’', 'meses')]
        : [say('stage’s', 'estágio'), say('stages’', 'estágios')];
      const notice = `${stages} ${stages === 1 ? one : many} ${say('notice', 'de antecedência')}`;
      return `${describeGroup(group)[language]}: ${notice}`;
    }
    case 'blocks':
      if (change.count < 2) return say('No load blocks', 'Sem patamares de carga');
      return `${change.count} ${FIELD_NAMES.blocks[language]}`;
    case 'variation':
      return variationChange(change, language);
    case 'dated':
      return describeDated(change, language);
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
      return valueChange(`${change.id}, ${FIELD_NAMES[change.field][language]}`, change, language);
    case 'renamed':
      return `${ITEM_NAMES[change.list][language]} ${change.from} ${say('renamed', 'renomeada para')} ${change.to}`;
    case 'added': {
      const added = `${ITEM_NAMES[change.list][language]} ${change.id} ${say('added', 'adicionada')}`;
      const facts = describeAdded(change.to, change.list, change.item, language);
      return facts ? `${added}: ${facts}` : added;
    }
    case 'removed':
      return `${ITEM_NAMES[change.list][language]} ${change.id} ${say('deleted', 'excluída')}`;
  }
}

function speedChange(subject: string, isSlow: boolean, language: Language): string {
  const words = isSlow
    ? { en: ' made slow', pt: ': passa a lenta' }
    : { en: ' made flexible', pt: ': passa a flexível' };
  return subject + words[language];
}

function variationChange(
  { list, id, variation }: Change & { kind: 'variation' },
  language: Language,
): string {
  const subject = list === 'buses' ? `${id}, ${FIELD_NAMES.demand[language]}` : id;
  const ended = { en: 'no longer varies', pt: 'deixa de variar' }[language];
  return `${subject} ${variation ? describeVariation(variation, language) : ended}`;
}

function valueChange(
  subject: string,
  change: { field: Field; before: unknown; after: unknown },
  language: Language,
): string {
  const values = [change.before, change.after].map((value) =>
    change.field === 'finalTarget' && value ? spellTarget(value as FinalTarget, language) : value,
  );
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

type FinalTarget = NonNullable<Hydro['finalTarget']>;

function spellTarget(target: FinalTarget, language: Language): string {
  const [storage, cost] = [target.storage, target.cost].map((value) => value.toLocaleString(language));
  return { en: `${storage} at ${cost} a unit`, pt: `${storage} a ${cost} por unidade` }[language];
}
