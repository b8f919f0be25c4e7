import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'results',
  title: { en: 'Results', pt: 'Resultados' },
  nav: { group: 'results', order: 1 },
  casePanel: true,
  runBar: true,
  load: async () => (await import('./Results')).Results,
});
