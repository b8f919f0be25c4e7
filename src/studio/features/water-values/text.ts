import { defineText } from '../../kit/words';

/** "do estágio 2" and "da semana 2", but "de março de 2027". */
const atEndOf = (stage: string) =>
  `${stage.startsWith('estágio') ? 'do' : stage.startsWith('semana') ? 'da' : 'de'} ${stage}`;

export const text = defineText({
  en: {
    title: 'Water values',
    lead: 'The future cost that stored water saves. A plant that is cheaper than this should run before the water does.',
    noWaterTitle: 'No water to value',
    noWaterBody: 'This case has no reservoir that both stores water and makes power from it.',
    reservoir: 'Reservoir',
    total: 'All reservoirs',
    storedEnergy: 'Total stored energy',
    stage: 'At the end of',
    falls: (stage: string, hydro: string | undefined, empty: string, full: string) =>
      `At the end of ${stage}, ${hydro ? `water in ${hydro}` : 'stored water'} is worth ${empty} when ${hydro ? 'the reservoir is' : 'the reservoirs are'} nearly empty, and ${full} when ${hydro ? 'it is' : 'they are'} nearly full.`,
    flat: (stage: string, hydro: string | undefined, value: string) =>
      `At the end of ${stage}, ${hydro ? `water in ${hydro}` : 'stored water'} is worth ${value} at any level.`,
    last: 'Nothing is owed after the last stage, so water left at its end is worth nothing.',
    exact: 'These values are exact.',
    estimated: 'These values are estimates.',
    assumed: 'What the values assume',
    bands: (width: string) =>
      `Each is per unit of the energy that the water yields, and is the mean over a band of ${width} of the usable storage.`,
    heldStorages: 'The other reservoirs are held at the planning policy’s mean storage for that stage.',
    equallyFull: 'Every reservoir is filled to the same share of its usable storage.',
    heldLags: 'Recent inflows are held at their means.',
    committed: 'The next stage’s slow plants are committed as best suits each level.',
    riskAverse: 'The costs saved are risk-adjusted.',
    held: (stage: string, levels: string) => `Mean storage at the end of ${stage}: ${levels}.`,
    curves: (hydro: string) => `By storage, ${hydro}`,
    across: (stage: string) => `By reservoir, ${stage}`,
    map: (hydro: string) => `By stage and storage, ${hydro}`,
    level: 'Usable storage',
    stageHeading: 'Stage',
    meanLevel: 'Mean storage under the planning policy',
    beyondLimits: 'Beyond the storage limits',
    mapHint: 'Click a column to pick its stage.',
  },
  pt: {
    title: 'Valores da água',
    lead: 'O custo futuro que a água guardada poupa. Uma usina mais barata que isso deve gerar antes da água.',
    noWaterTitle: 'Não há água a valorar',
    noWaterBody: 'Este caso não tem reservatório que guarde água e gere energia com ela.',
    reservoir: 'Reservatório',
    total: 'Todos os reservatórios',
    storedEnergy: 'Energia armazenada total',
    stage: 'Ao fim de',
    falls: (stage, hydro, empty, full) =>
      `Ao fim ${atEndOf(stage)}, a água ${hydro ? `em ${hydro}` : 'guardada'} vale ${empty} com ${hydro ? 'o reservatório quase vazio' : 'os reservatórios quase vazios'} e ${full} com ${hydro ? 'ele quase cheio' : 'eles quase cheios'}.`,
    flat: (stage, hydro, value) =>
      `Ao fim ${atEndOf(stage)}, a água ${hydro ? `em ${hydro}` : 'guardada'} vale ${value} em qualquer nível.`,
    last: 'Não há custos depois do último estágio, então a água que sobra ao fim dele não vale nada.',
    exact: 'Estes valores são exatos.',
    estimated: 'Estes valores são estimativas.',
    assumed: 'O que os valores supõem',
    bands: (width) =>
      `Cada um é dado por unidade da energia que a água gera, e é a média de uma faixa de ${width} da capacidade útil.`,
    heldStorages:
      'Os outros reservatórios ficam no armazenamento médio da política de planejamento naquele estágio.',
    equallyFull: 'Todos os reservatórios ficam na mesma fração da sua capacidade útil.',
    heldLags: 'As afluências recentes ficam nas suas médias.',
    committed: 'As usinas lentas do estágio seguinte são fixadas como melhor convém a cada nível.',
    riskAverse: 'Os custos poupados são ajustados ao risco.',
    held: (stage, levels) => `Armazenamento médio (${stage}): ${levels}.`,
    curves: (hydro) => `Por armazenamento, ${hydro}`,
    across: (stage) => `Por reservatório, ${stage}`,
    map: (hydro) => `Por estágio e armazenamento, ${hydro}`,
    level: 'Armazenamento útil',
    stageHeading: 'Estágio',
    meanLevel: 'Armazenamento médio na política de planejamento',
    beyondLimits: 'Fora dos limites de armazenamento',
    mapHint: 'Clique em uma coluna para escolher um estágio.',
  },
});
