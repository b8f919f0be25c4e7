import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'analyse/methods',
  title: { en: 'Methods', pt: 'Métodos' },
  nav: { group: 'analyse', order: 6 },
  casePanel: true,
  runBar: 'settings',
  load: async () => (await import('./Methods')).Methods,
});
