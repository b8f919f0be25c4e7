import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'analyse/compare',
  title: { en: 'Compare', pt: 'Comparar' },
  nav: { group: 'analyse', order: 1 },
  casePanel: true,
  runBar: true,
  load: async () => (await import('./Compare')).Compare,
});
