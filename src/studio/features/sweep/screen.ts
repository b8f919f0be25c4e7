import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'analyse/sweep',
  title: { en: 'Sweep', pt: 'Varredura' },
  nav: { group: 'analyse', order: 2 },
  casePanel: true,
  runBar: 'settings',
  load: async () => (await import('./Sweep')).Sweep,
});
