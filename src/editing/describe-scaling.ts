import type { Language, Message } from '../engine/basics';
import type { PlantGroup } from '../engine/case';
import type { Scaling } from './scaling';

const FUELS_IN_PORTUGUESE = new Map([
  ['Gas', 'Gás'],
  ['Oil', 'Óleo'],
  ['Coal', 'Carvão'],
  ['LNG', 'GNL'],
  ['Waste', 'Resíduos'],
  ['Biomass', 'Biomassa'],
]);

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

/** A factor as a change in per cent: 1.3 is "+30%". */
export function describeFactor(factor: number, language: Language): string {
  const digits =
    Math.abs(factor - 1) < 0.001 ? { maximumSignificantDigits: 1 } : { maximumFractionDigits: 1 };
  return (factor - 1)
    .toLocaleString(language, { style: 'percent', signDisplay: 'exceptZero', ...digits })
    .replace('-', '−');
}
