import type { Message } from '../../../engine/basics';
import { defineScreen, type ScreenDefinition } from '../../kit/define-screen';

const PAGES: [path: string, title: Message, load: ScreenDefinition['load']][] = [
  ['plants', { en: 'Thermal plants', pt: 'Térmicas' }, async () => (await import('./Plants')).Plants],
  [
    'reservoirs',
    { en: 'Reservoirs', pt: 'Hidrelétricas' },
    async () => (await import('./Reservoirs')).Reservoirs,
  ],
  ['inflows', { en: 'Inflows', pt: 'Afluências' }, async () => (await import('./inflows/Inflows')).Inflows],
  [
    'network',
    { en: 'Demand and network', pt: 'Demanda e rede' },
    async () => (await import('./Network')).Network,
  ],
  ['general', { en: 'General', pt: 'Geral' }, async () => (await import('./General')).General],
  [
    'files',
    { en: 'Import and export', pt: 'Importar e exportar' },
    async () => (await import('./exchange/Files')).Files,
  ],
];

export default PAGES.map(([path, title, load], order) =>
  defineScreen({
    path: `edit/${path}`,
    title,
    nav: { group: 'edit', order },
    casePanel: true,
    runBar: true,
    load,
  }),
);
