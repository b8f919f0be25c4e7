import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'analyse/risk',
  title: { en: 'Risk', pt: 'Risco' },
  nav: { group: 'analyse', order: 3 },
  casePanel: true,
  runBar: 'settings',
  load: async () => (await import('./Risk')).Risk,
});
