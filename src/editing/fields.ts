import type { Message } from '../engine/basics';

/** The fields of a case as the user knows them, in lower case so that they fit into sentences. */
export const FIELD_NAMES = {
  name: { en: 'name', pt: 'nome' },
  notes: { en: 'notes', pt: 'notas' },
  money: { en: 'money unit', pt: 'unidade monetária' },
  power: { en: 'power unit', pt: 'unidade de potência' },
  storage: { en: 'storage unit', pt: 'unidade de armazenamento' },
  stages: { en: 'stages', pt: 'estágios' },
  reportStages: { en: 'reported stages', pt: 'estágios reportados' },
  firstSeason: { en: 'first season', pt: 'primeiro período' },
  firstYear: { en: 'first year', pt: 'primeiro ano' },
  hoursPerStage: { en: 'hours per stage', pt: 'horas por estágio' },
  discountRate: { en: 'discount rate', pt: 'taxa de desconto' },
  volumePerFlow: { en: 'volume per flow', pt: 'volume por vazão' },
  blocks: { en: 'load blocks', pt: 'patamares de carga' },
  share: { en: 'share of the hours', pt: 'fração das horas' },
  lambda: { en: 'weight of the worst outcomes', pt: 'peso dos piores resultados' },
  alpha: { en: 'share of worst outcomes', pt: 'fração de piores resultados' },
  carbonPrice: { en: 'carbon price', pt: 'preço do carbono' },
  finalValue: { en: 'final value', pt: 'valor final' },
  inflows: { en: 'inflows', pt: 'afluências' },
  id: { en: 'name', pt: 'nome' },
  demand: { en: 'demand', pt: 'demanda' },
  blockFactors: { en: 'block factors', pt: 'fatores por patamar' },
  deficit: { en: 'deficit tiers', pt: 'patamares de déficit' },
  from: { en: 'from', pt: 'origem' },
  to: { en: 'to', pt: 'destino' },
  capacity: { en: 'capacity', pt: 'capacidade' },
  reverseCapacity: { en: 'reverse capacity', pt: 'capacidade reversa' },
  reactance: { en: 'reactance', pt: 'reatância' },
  bus: { en: 'bus', pt: 'barra' },
  maxStorage: { en: 'max storage', pt: 'armazenamento máximo' },
  minStorage: { en: 'min storage', pt: 'armazenamento mínimo' },
  initialStorage: { en: 'starting storage', pt: 'armazenamento inicial' },
  maxTurbine: { en: 'max turbine flow', pt: 'turbinamento máximo' },
  productivity: { en: 'productivity', pt: 'produtibilidade' },
  downstream: { en: 'downstream', pt: 'jusante' },
  spillTo: { en: 'spills to', pt: 'verte para' },
  spillCost: { en: 'spill cost', pt: 'custo de vertimento' },
  minOutflow: { en: 'min outflow', pt: 'defluência mínima' },
  shortfallCost: { en: 'shortfall cost', pt: 'custo de violação' },
  finalTarget: { en: 'final target', pt: 'meta final' },
  fuel: { en: 'fuel', pt: 'combustível' },
  cost: { en: 'cost', pt: 'custo' },
  emissions: { en: 'emissions', pt: 'emissões' },
  min: { en: 'minimum', pt: 'mínimo' },
  max: { en: 'maximum', pt: 'máximo' },
  firstStage: { en: 'slow', pt: 'lenta' },
  leadStages: { en: 'stages of notice', pt: 'estágios de antecedência' },
  available: { en: 'available power', pt: 'potência disponível' },
} satisfies Record<string, Message>;

export type Field = keyof typeof FIELD_NAMES;

/** What a field means when it is left out, for those that have a fixed default. */
export const FIELD_DEFAULTS: Partial<Record<Field, unknown>> = {
  firstSeason: 1,
  hoursPerStage: 1,
  discountRate: 0,
  volumePerFlow: 1,
  lambda: 0,
  demand: 0,
  deficit: [],
  minStorage: 0,
  productivity: 1,
  spillCost: 0,
  minOutflow: 0,
  emissions: 0,
  carbonPrice: 0,
  finalValue: [],
  min: 0,
  firstStage: false,
  leadStages: 1,
};

export function fieldValue(holder: object | undefined, field: Field): unknown {
  const value: unknown = holder && Reflect.get(holder, field);
  // Null is a value: a spill that leaves the system.
  return value === undefined ? FIELD_DEFAULTS[field] : value;
}
