import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'analyse/water-values',
  title: { en: 'Water values', pt: 'Valores da água' },
  nav: { group: 'analyse', order: 4 },
  casePanel: true,
  runBar: true,
  load: async () => (await import('./WaterValues')).WaterValues,
});
