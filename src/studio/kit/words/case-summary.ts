import { countStages, hasRoomToStore, periodOf, type Case } from '../../../engine/case';
import type { Language } from '../../../engine/basics';
import { defineText } from './language';

const NOUNS = {
  en: {
    buses: ['bus', 'buses'],
    reservoirs: ['reservoir', 'reservoirs'],
    runOfRiver: ['run-of-river plant', 'run-of-river plants'],
    thermals: ['thermal plant', 'thermal plants'],
  },
  pt: {
    buses: ['barra', 'barras'],
    reservoirs: ['reservatório', 'reservatórios'],
    runOfRiver: ['usina a fio d’água', 'usinas a fio d’água'],
    thermals: ['térmica', 'térmicas'],
  },
};

function counted(count: number, what: keyof typeof NOUNS.en, language: Language): string {
  return `${count.toLocaleString(language)}\u00a0${NOUNS[language][what][count === 1 ? 0 : 1]}`;
}

/** "7 reservoirs and 22 run-of-river plants", or either alone. */
function countHydros({ hydros = [] }: Case, language: Language): string {
  const reservoirs = hydros.filter(hasRoomToStore).length;
  const runOfRiver = hydros.length - reservoirs;
  return new Intl.ListFormat(language).format([
    ...(reservoirs > 0 || runOfRiver === 0 ? [counted(reservoirs, 'reservoirs', language)] : []),
    ...(runOfRiver > 0 ? [counted(runOfRiver, 'runOfRiver', language)] : []),
  ]);
}

function summary(theCase: Case, language: Language): string {
  return [
    countStages(theCase.horizon.stages, periodOf(theCase), language).replace(' ', '\u00a0'),
    counted(theCase.buses.length, 'buses', language),
    countHydros(theCase, language),
    counted(theCase.thermals.length, 'thermals', language),
  ].join(', ');
}

export const caseSummary = defineText({
  en: {
    summary: (theCase: Case) => summary(theCase, 'en'),
    moreChanges: (count: number) => `${count} more`,
  },
  pt: {
    summary: (theCase) => summary(theCase, 'pt'),
    moreChanges: (count) => `Mais ${count}`,
  },
});
