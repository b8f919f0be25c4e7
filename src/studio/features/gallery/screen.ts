import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'gallery',
  title: { en: 'Gallery', pt: 'Galeria' },
  nav: { group: 'learn', order: 7 },
  casePanel: false,
  ownCase: true,
  runBar: false,
  load: async () => (await import('./Gallery')).Gallery,
});
