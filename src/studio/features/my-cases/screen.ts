import { defineScreen } from '../../kit/define-screen';

export default [
  defineScreen({
    path: 'cases',
    title: { en: 'My cases', pt: 'Meus casos' },
    nav: { group: 'edit', order: 10 },
    casePanel: true,
    runBar: true,
    load: async () => (await import('./MyCases')).MyCases,
  }),
  defineScreen({
    path: 'open',
    title: { en: 'Shared case', pt: 'Caso compartilhado' },
    casePanel: false,
    runBar: false,
    load: async () => (await import('./OpenLink')).OpenLink,
  }),
];
