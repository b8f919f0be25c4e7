import { defineText } from '../../../kit/words';

export const text = defineText({
  en: {
    title: 'Load blocks',
    lead: 'Each block takes a share of the stage’s hours, and its factors multiply the demand and the wind in those hours. If you vary a share by season, the last of the other blocks takes the rest.',
    split: 'Split into load blocks',
    firstNames: ['Heavy', 'Medium', 'Light'],
    block: (number: number) => `Block ${number}`,
    share: 'Share of the hours',
    shareUnit: 'adding up to 1',
    allBuses: 'All buses',
    mixed: 'mixed',
    demandFactor: 'demand ×',
    windFactor: 'available ×',
    add: 'Add block',
    delete: 'Delete blocks',
    energy: (names: string) =>
      `Over the first stage’s hours the factors don’t average 1, so they change the energy: ${names}.`,
  },
  pt: {
    title: 'Patamares de carga',
    lead: 'Cada patamar ocupa uma fração das horas do estágio, e seus fatores multiplicam a demanda e o vento nessas horas. Se você variar uma fração por período, o último dos outros patamares fica com o resto.',
    split: 'Dividir em patamares de carga',
    firstNames: ['Pesada', 'Média', 'Leve'],
    block: (number) => `Patamar ${number}`,
    share: 'Fração das horas',
    shareUnit: 'somando 1',
    allBuses: 'Todas as barras',
    mixed: 'vários',
    demandFactor: 'demanda ×',
    windFactor: 'disponível ×',
    add: 'Novo patamar',
    delete: 'Excluir patamares',
    energy: (names) =>
      `Nas horas do primeiro estágio a média dos fatores não é 1, e por isso eles mudam a energia: ${names}.`,
  },
});
