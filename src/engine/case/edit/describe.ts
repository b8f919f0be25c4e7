import type { Language, Message, Problem } from '../../message';
import { FACTOR_FIELDS } from '../openings';
import type { Hydro } from '../schema';
import { quote } from '../wording';
import { describeAdded, describeVariation } from './describe-added';
import { describeDated } from './describe-dated';
import type { Change } from './diff';
import { FIELD_NAMES, type Field } from './fields';
import type { ListName } from './items';
import type { PlantGroup } from './plant-groups';
import type { Scaling } from './scaling';

const FUELS_IN_PORTUGUESE = new Map([
  ['Gas', 'Gás'],
  ['Oil', 'Óleo'],
  ['Coal', 'Carvão'],
  ['LNG', 'GNL'],
  ['Waste', 'Resíduos'],
  ['Biomass', 'Biomassa'],
]);

const ITEM_NAMES: Record<ListName, Message> = {
  buses: { en: 'Bus', pt: 'Barra' },
  lines: { en: 'Line', pt: 'Linha' },
  hydros: { en: 'Reservoir', pt: 'Hidrelétrica' },
  thermals: { en: 'Plant', pt: 'Térmica' },
  renewables: { en: 'Renewable', pt: 'Renovável' },
};

export function describeGroup({ by, name }: PlantGroup): Message {
  return { en: name, pt: (by === 'fuel' && FUELS_IN_PORTUGUESE.get(name)) || name };
}

/** As in "Gas cost". */
export function describeScaling(scaling: Scaling): Message {
  switch (scaling.of) {
    case 'cost': {
      const { en, pt } = describeGroup(scaling.group);
      return { en: `${en} cost`, pt: `Custo (${pt})` };
    }
    case 'demand':
      return { en: 'Demand', pt: 'Demanda' };
    case 'wind':
      return { en: 'Wind and sun', pt: 'Vento e sol' };
    case 'inflow':
      return { en: 'Inflow', pt: 'Afluência' };
    case 'spread':
      return { en: 'Rain uncertainty', pt: 'Incerteza da chuva' };
    case 'storage':
      return { en: 'Starting storage', pt: 'Armazenamento inicial' };
  }
}

/** As in "Gas cost +30%" or "T5 maximum: 100 → 120". */
export function describeChange(change: Change): Message {
  return { en: inWords(change, 'en'), pt: inWords(change, 'pt') };
}

/** A factor as a change in per cent: 1.3 is "+30%". */
export function describeFactor(factor: number, language: Language): string {
  const digits =
    Math.abs(factor - 1) < 0.001 ? { maximumSignificantDigits: 1 } : { maximumFractionDigits: 1 };
  return (factor - 1)
    .toLocaleString(language, { style: 'percent', signDisplay: 'exceptZero', ...digits })
    .replace('-', '−');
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

/** A field's name as a label or at the start of a sentence. */
export function fieldTitle(field: Field, language: Language): string {
  return capitalise(FIELD_NAMES[field][language]);
}

/** The first reason why an edit was refused, as a sentence to show beside the field; empty if there is none. */
export function describeRefusal([problem]: Problem[]): Message {
  if (!problem) return { en: '', pt: '' };
  const [table, id] = problem.path.slice(-2);
  if (Object.values(FACTOR_FIELDS).some((factors) => factors === table))
    return { en: `Factor of ${id}: ${problem.message.en}`, pt: `Fator de ${id}: ${problem.message.pt}` };
  // Under `inflows` the keys are the user's own ids.
  const named = problem.path[0] === 'inflows' ? [] : problem.path;
  const fields = named.filter((key): key is Field => Object.hasOwn(FIELD_NAMES, key));
  // A target's `storage` is not the storage unit.
  const field = fields.includes('finalTarget') ? 'finalTarget' : fields.at(-1);
  const sentence = (language: Language) =>
    field
      ? `${fieldTitle(field, language)}: ${problem.message[language]}`
      : capitalise(problem.message[language]);
  return { en: sentence('en'), pt: sentence('pt') };
}

export function notANumber(text: string): Message {
  if (text.trim() === '') return { en: 'a number is needed here', pt: 'é preciso um número aqui' };
  return { en: `${quote(text)} is not a number`, pt: `${quote(text)} não é um número` };
}

function capitalise(words: string): string {
  return words.replace(/^./, (letter) => letter.toUpperCase());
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
