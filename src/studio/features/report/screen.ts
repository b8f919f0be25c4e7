import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'analyse/report',
  title: { en: 'Report', pt: 'Relatório' },
  nav: { group: 'analyse', order: 9 },
  casePanel: true,
  runBar: true,
  load: async () => (await import('./Report')).Report,
});
