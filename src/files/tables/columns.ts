import { FIELD_NAMES, type Field } from '../../editing';
import { itemsOf, type Case, type Item, type ListName, type LoadBlock } from '../../engine/case';
import { joinMessages, quote, refuse, simplify, suggest, type Path } from '../../engine/basics';
import { atRow, plainHeading, textAt, type Row } from '../grid';
import { monthNamed } from '../months';
import { isRemarks } from './headed-grid';

/** The lists that have a table. */
export type TableList = ListName | 'blocks';
export type TableItem = Item | LoadBlock;

export function rowsOf(theCase: Case, list: TableList): TableItem[] {
  return list === 'blocks' ? (theCase.horizon.blocks ?? []) : itemsOf(theCase, list);
}

/**
 * A `series` takes one plain column or a numbered one per season or stage, and more for its rules; `factors`
 * a series per load block; a `tier` a numbered column per deficit tier.
 */
export type ColumnKind = 'text' | 'bus' | 'number' | 'switch' | 'series' | 'factors' | 'tier';
export type ColumnName = Field | 'deficitCost' | 'deficitDepth' | 'finalStorage' | 'finalCost';

/** Where an item keeps a column's value. */
export function pathOf(name: ColumnName): Path {
  if (name === 'finalStorage') return ['finalTarget', 'storage'];
  return name === 'finalCost' ? ['finalTarget', 'cost'] : [name];
}

const COLUMNS: Record<TableList, Partial<Record<ColumnName, ColumnKind>>> = {
  thermals: {
    id: 'text',
    bus: 'bus',
    fuel: 'text',
    cost: 'series',
    min: 'series',
    max: 'series',
    firstStage: 'switch',
    leadStages: 'number',
    emissions: 'number',
  },
  renewables: { id: 'text', bus: 'bus', available: 'series', blockFactors: 'factors' },
  hydros: {
    id: 'text',
    bus: 'bus',
    minStorage: 'series',
    maxStorage: 'series',
    initialStorage: 'number',
    maxTurbine: 'series',
    productivity: 'number',
    downstream: 'text',
    spillTo: 'text',
    minOutflow: 'series',
    shortfallCost: 'number',
    spillCost: 'number',
    finalStorage: 'number',
    finalCost: 'number',
  },
  buses: { id: 'text', demand: 'series', deficitCost: 'tier', deficitDepth: 'tier', blockFactors: 'factors' },
  blocks: { id: 'text', share: 'series' },
  lines: {
    id: 'text',
    from: 'bus',
    to: 'bus',
    capacity: 'series',
    reverseCapacity: 'series',
    reactance: 'number',
    cost: 'number',
  },
};

const UNCOMMON: Partial<Record<TableList, ColumnName[]>> = {
  thermals: ['leadStages', 'emissions'],
  hydros: ['spillTo', 'minOutflow', 'shortfallCost', 'spillCost', 'finalStorage', 'finalCost'],
  lines: ['cost'],
};

/** Whether a column is shown and written only where the case uses it. */
export const isUncommon = (list: TableList, name: string) =>
  UNCOMMON[list]?.some((other) => other === name) ?? false;

const ID_HEADINGS: Record<TableList, string> = {
  thermals: 'plant, unit, thermal, usina, unidade, térmica, UTE',
  hydros: 'hydro, reservoir, plant, usina, hidrelétrica, reservatório, UHE',
  buses: 'bus, subsystem, barra, subsistema',
  lines: 'line, linha',
  renewables: 'renewable, plant, farm, wind farm, renovável, usina, parque',
  blocks: 'block, load block, patamar',
};

/** What people write, besides the field's own name and its label in the editor. */
const OTHER_HEADINGS: Partial<Record<ColumnName, string>> = {
  bus: 'subsystem, subsistema, submercado',
  cost: 'CVU, unit cost, variable cost, custo variável',
  min: 'mínima, min output, must run, geração mínima, inflexibilidade',
  max: 'máxima, max output, capacity, geração máxima, capacidade, potência',
  firstStage: 'slow plant, usina lenta, 1st stage, primeiro estágio, 1º estágio',
  leadStages: 'notice, lead time, antecedência',
  emissions: 'emission factor, CO2, fator de emissão',
  spillTo: 'spillway, vertedouro',
  available: 'power, potência, disponível',
  share: 'duration, fração, duração',
  minOutflow: 'minimum outflow, vazão mínima',
  finalStorage: 'final target, meta final, volume final',
  finalCost: 'target cost, custo da meta',
  minStorage: 'minimum storage, volume mínimo',
  maxStorage: 'maximum storage, volume máximo',
  initialStorage: 'volume inicial',
  productivity: 'produtividade',
  demand: 'load, carga',
  deficitCost: 'deficit, custo de déficit, custo do déficit',
  deficitDepth: 'depth, profundidade, profundidade do déficit',
  from: 'de',
  to: 'para',
};

/** In `spillTo`, where an empty cell means downstream. */
export const LEAVES = '(out)';

/** Of a series' growth, or of one of its spells. */
export type RulePart = 'rate' | 'every' | 'from' | 'to' | 'value';

const RULE_PARTS: [RulePart, RegExp][] = [
  ['rate', /^(?:growth|crescimento)$/],
  ['every', /^(?:growthevery|crescimentoacada)$/],
  ['from', /^(?:spell|intervalo)([1-9]\d*)?(?:from|de)$/],
  ['to', /^(?:spell|intervalo)([1-9]\d*)?(?:to|ate)$/],
  ['value', /^(?:spell|intervalo)([1-9]\d*)?(?:value|valor)$/],
];

export interface Column {
  name: ColumnName;
  kind: ColumnKind;
  /** Where it is in the row. */
  at: number;
  /** The season, tier or spell, from 1, of a numbered column. */
  entry?: number;
  /** Whether `entry` is a stage, as in `demand stage 3`. */
  dated?: boolean;
  /** Whether `entry` was named as a month, as in `demand Dec`. */
  monthly?: boolean;
  part?: RulePart;
  /** The load block, from 1, as in `block 2 factor`. */
  block?: number;
}

export function columnsOf(list: TableList): [ColumnName, ColumnKind][] {
  return Object.entries(COLUMNS[list]) as [ColumnName, ColumnKind][];
}

/** The names of a table's columns, as examples of headings. */
export const headingsOf = (list: TableList) =>
  columnsOf(list).map(([name, kind]) => (kind === 'factors' ? 'block 1 factor' : name));

const BLOCK_FACTOR = /^(?:block|patamar)([1-9]\d*)(?:factor|fator)/;

type Meaning = Omit<Column, 'at'>;

/** Tells what a heading means in one of the tables, if anything. */
export function headingReader(list: TableList): (heading: string) => Meaning | undefined {
  const meanings = new Map<string, Meaning>();
  for (const [name, kind] of columnsOf(list).filter(([, kind]) => kind !== 'factors')) {
    const labels = name in FIELD_NAMES ? Object.values(FIELD_NAMES[name as Field]) : [];
    const others = (name === 'id' ? ID_HEADINGS[list] : OTHER_HEADINGS[name])?.split(', ') ?? [];
    for (const heading of [name, ...labels, ...others]) meanings.set(simplify(heading), { name, kind });
  }
  // Bare month names can only be the demand's.
  if (list === 'buses') meanings.set('', { name: 'demand', kind: 'series' });

  return (heading) => {
    const plain = plainHeading(heading);
    if (plain !== '' && meanings.has(plain)) return meanings.get(plain);
    const factor = COLUMNS[list].blockFactors && BLOCK_FACTOR.exec(plain);
    const stems: Iterable<[string, Meaning]> = factor
      ? [[factor[0], { name: 'blockFactors', kind: 'factors', block: Number(factor[1]) }]]
      : meanings;
    for (const [stem, meaning] of stems) {
      if (!plain.startsWith(stem) || !['series', 'factors', 'tier'].includes(meaning.kind)) continue;
      if (factor && plain === stem) return meaning;
      const rest = plain.slice(stem.length);
      for (const [part, pattern] of meaning.kind === 'tier' ? [] : RULE_PARTS) {
        const match = pattern.exec(rest);
        if (match) return { ...meaning, part, entry: Number(match[1] ?? 1) };
      }
      const stage = stem && meaning.kind !== 'tier' && /^(?:stage|estagio)([1-9]\d*)$/.exec(rest);
      if (stage) return { ...meaning, entry: Number(stage[1]), dated: true };
      if (stem && /^0*[1-9]\d*$/.test(rest)) return { ...meaning, entry: Number(rest) };
      const month = monthNamed(rest);
      if (month !== undefined) return { ...meaning, entry: month + 1, monthly: true };
    }
    return undefined;
  };
}

export function readHeader(list: TableList, header: Row): Column[] {
  const meaningOf = headingReader(list);
  const taken = new Map<string, string>();
  return header.cells.flatMap((_, at) => {
    const heading = textAt(header, at);
    if (heading === '' || isRemarks(heading)) return [];
    const meaning = meaningOf(heading);
    if (!meaning) {
      const unknown = { en: `unknown column ${quote(heading)}`, pt: `coluna desconhecida ${quote(heading)}` };
      refuse(atRow(header.number, joinMessages([unknown, suggest(heading, headingsOf(list))])));
    }
    const entry = meaning.entry ?? (meaning.kind === 'tier' ? 1 : undefined);
    const key = `${meaning.name} ${meaning.block} ${meaning.dated} ${meaning.part} ${entry}`;
    const twin = taken.get(key);
    if (twin !== undefined) refuseTwins(header, twin, heading);
    taken.set(key, heading);
    return [{ ...meaning, entry, at }];
  });
}

export function refuseTwins(header: Row, first: string, second: string): never {
  refuse(
    atRow(header.number, {
      en: `the columns ${quote(first)} and ${quote(second)} mean the same; keep one`,
      pt: `as colunas ${quote(first)} e ${quote(second)} significam o mesmo; deixe só uma`,
    }),
  );
}
