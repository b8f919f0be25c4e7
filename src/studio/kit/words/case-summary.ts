import type { Case } from '../../../engine/case';
import { defineText } from './language';

type Noun = [one: string, many: string];

function summary({ horizon, buses, hydros = [], thermals }: Case, locale: string, nouns: Noun[]): string {
  return [horizon.stages, buses.length, hydros.length, thermals.length]
    .map((count, index) =>
      `${count.toLocaleString(locale)} ${nouns[index][count === 1 ? 0 : 1]}`.replaceAll(' ', '\u00a0'),
    )
    .join(', ');
}

export const caseSummary = defineText({
  en: {
    summary: (theCase: Case) =>
      summary(theCase, 'en', [
        ['stage', 'stages'],
        ['bus', 'buses'],
        ['reservoir', 'reservoirs'],
        ['thermal plant', 'thermal plants'],
      ]),
    moreChanges: (count: number) => `${count} more`,
  },
  pt: {
    summary: (theCase) =>
      summary(theCase, 'pt', [
        ['estágio', 'estágios'],
        ['barra', 'barras'],
        ['hidrelétrica', 'hidrelétricas'],
        ['térmica', 'térmicas'],
      ]),
    moreChanges: (count) => `Mais ${count}`,
  },
});
