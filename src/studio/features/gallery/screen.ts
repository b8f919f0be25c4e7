import { defineScreen } from '../../kit/define-screen';

export default defineScreen({
  path: 'gallery',
  title: { en: 'Gallery', pt: 'Galeria' },
  casePanel: false,
  runBar: false,
  load: async () => (await import('./Gallery')).Gallery,
});
