import { defineScreen } from '../../kit/define-screen';

const common = { casePanel: true, runBar: true };

export default [
  defineScreen({
    ...common,
    path: 'results',
    title: { en: 'Results', pt: 'Resultados' },
    nav: { group: 'results', order: 1 },
    load: async () => (await import('./Results')).Results,
  }),
  defineScreen({
    ...common,
    path: 'analyse/compare',
    title: { en: 'Compare', pt: 'Comparar' },
    nav: { group: 'analyse', order: 1 },
    load: async () => (await import('./compare/Compare')).Compare,
  }),
  defineScreen({
    ...common,
    path: 'analyse/report',
    title: { en: 'Report', pt: 'Relatório' },
    nav: { group: 'analyse', order: 9 },
    load: async () => (await import('./report/Report')).Report,
  }),
];
