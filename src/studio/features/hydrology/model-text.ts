import { periodNoun, type Period } from '../../../engine/case';
import { defineText } from '../../kit/words';

const noun = (period: Period) => periodNoun(period, 'pt');
/** "o mês", but "a semana". */
const article = (period: Period) => (period === 'week' ? 'a' : 'o');

export const modelText = defineText({
  en: {
    model: 'Model',
    about: {
      par: (period: Period) =>
        `Each ${period} is forecast from the ${period}s before it. The record’s own forecast errors become the openings.`,
      scenarios: (period: Period) =>
        `Each ${period} may be like that ${period} in any year of the record, whatever came before. Droughts don’t last in this model.`,
    },
    options: 'Model options',
    kind: 'Kind',
    kinds: { par: 'PAR(p)', scenarios: 'Historical scenarios' },
    order: 'Lags (p)',
    pickedOrder: 'Picked by season',
    noise: 'Noise',
    noises: { multiplicative: 'Multiplicative', additive: 'Additive' },
    start: 'Start after',
    starts: { record: 'The record’s inflows', mean: 'Average inflows' },
    fitting: 'Fitting…',
    noFit: 'No model could be fitted',
    retry: 'Try again',
    useAdditive: 'Use additive noise',
    apply: 'Use in the case',
    applied: 'In use',
    replaces: 'Replaces the case’s inflows. Undo brings them back.',
    countsAs: (period: Period) => `Each stage will count as a ${period}.`,
    next: 'The case now plans with this model.',
    seeResults: 'See the results',
    replay: 'Replay the record',
    comparison: 'Record against model',
    comparisonLead: 'A good fit follows the record’s dots.',
    reservoir: 'Hydro',
    record: 'Record',
    syntheticRecord: 'Synthetic record',
    modelLine: 'Model',
    periods: { month: 'Month', week: 'Week', day: 'Day' },
    inflow: 'Inflow',
    measures: {
      mean: { title: 'Mean inflow', note: (): string => 'The wet and the dry season.' },
      spread: { title: 'Spread', note: (): string => 'The standard deviation from year to year.' },
      correlation: {
        title: 'Lag correlation',
        note: (period: Period) =>
          `With the ${period} before. Near 1, a dry ${period} is followed by another.`,
      },
    },
    forecast: (period: Period) => `Next ${period}’s forecast`,
    before: 'Before stage 1',
    certainNote: (when: string, inflow: string) => `The inflow of ${when} is ${inflow} in every opening.`,
    openings: (count: number) => (count === 1 ? '1 opening' : `${count} openings`),
    forecastNote: (when: string, mean: string, spread: string, recordSpread: string) =>
      `The forecast for ${when} is ${mean}, give or take ${spread} (${recordSpread} in the record, with no forecast). Hazard-decision planning assumes this spread away.`,
  },
  pt: {
    model: 'Modelo',
    about: {
      par: (period) =>
        `A afluência de cada ${noun(period)} é prevista a partir das anteriores. Os erros de previsão do próprio histórico viram as aberturas.`,
      scenarios: (period) =>
        `Cada ${noun(period)} pode repetir o mesmo período de qualquer ano do histórico, não importa o que veio antes. Neste modelo as secas não persistem.`,
    },
    options: 'Opções do modelo',
    kind: 'Tipo',
    kinds: { par: 'PAR(p)', scenarios: 'Cenários históricos' },
    order: 'Defasagens (p)',
    pickedOrder: 'Escolhidas por período',
    noise: 'Ruído',
    noises: { multiplicative: 'Multiplicativo', additive: 'Aditivo' },
    start: 'Partir de',
    starts: { record: 'Afluências do histórico', mean: 'Afluências médias' },
    fitting: 'Ajustando…',
    noFit: 'Não foi possível ajustar um modelo',
    retry: 'Tentar de novo',
    useAdditive: 'Usar ruído aditivo',
    apply: 'Usar no caso',
    applied: 'Em uso',
    replaces: 'Substitui as afluências do caso. Desfazer as traz de volta.',
    countsAs: (period) => `Cada estágio passará a valer 1 ${noun(period)}.`,
    next: 'O caso agora planeja com este modelo.',
    seeResults: 'Ver os resultados',
    replay: 'Simular o histórico',
    comparison: 'Histórico e modelo',
    comparisonLead: 'Um bom ajuste acompanha os pontos do histórico.',
    reservoir: 'Hidrelétrica',
    record: 'Histórico',
    syntheticRecord: 'Histórico sintético',
    modelLine: 'Modelo',
    periods: { month: 'Mês', week: 'Semana', day: 'Dia' },
    inflow: 'Afluência',
    measures: {
      mean: { title: 'Afluência média', note: () => 'O período úmido e o seco.' },
      spread: { title: 'Dispersão', note: () => 'O desvio padrão de um ano para outro.' },
      correlation: {
        title: 'Autocorrelação',
        note: (period) =>
          `Com ${article(period)} ${noun(period)} anterior. Perto de 1, a um período seco se segue outro.`,
      },
    },
    forecast: (period) => `Previsão d${article(period)} próxim${article(period)} ${noun(period)}`,
    before: 'Antes do estágio 1',
    certainNote: (when, inflow) => `A afluência (${when}) é ${inflow} em todas as aberturas.`,
    openings: (count) => (count === 1 ? '1 abertura' : `${count} aberturas`),
    forecastNote: (when, mean, spread, recordSpread) =>
      `A previsão para ${when} é ${mean}, com desvio de ${spread} (${recordSpread} no histórico, sem previsão). O planejamento acaso-decisão ignora essa incerteza.`,
  },
});
