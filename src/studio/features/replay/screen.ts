import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'analyse/history',
  title: { en: 'History', pt: 'Histórico' },
  nav: { group: 'analyse', order: 5 },
  casePanel: true,
  runBar: true,
  load: async () => (await import('./Replay')).Replay,
});
