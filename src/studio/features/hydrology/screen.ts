import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'hydrology',
  title: { en: 'Hydrology', pt: 'Hidrologia' },
  nav: { group: 'hydrology', order: 1 },
  casePanel: true,
  runBar: true,
  load: async () => (await import('./Hydrology')).Hydrology,
});
