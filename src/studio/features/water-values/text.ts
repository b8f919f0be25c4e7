import { defineText } from '../../kit/words';

/** "do estágio 2", but "de março, ano 2". */
const atEndOf = (stage: string) => `${stage.startsWith('Estágio') ? 'do' : 'de'} ${stage.toLowerCase()}`;

/** "stage 2", but "March, year 2". */
const inSentence = (stage: string) => stage.replace(/^Stage/, 'stage');

export const text = defineText({
  en: {
    title: 'Water values',
    lead: 'The future cost that stored water saves. A plant that is cheaper than this should run before the water does.',
    noWaterTitle: 'No water to value',
    noWaterBody: 'This case has no reservoir that both stores water and makes power from it.',
    reservoir: 'Reservoir',
    stage: 'At the end of',
    falls: (stage: string, hydro: string, empty: string, full: string) =>
      `At the end of ${inSentence(stage)}, water in ${hydro} is worth ${empty} when the reservoir is nearly empty, and ${full} when it is nearly full.`,
    flat: (stage: string, hydro: string, value: string) =>
      `At the end of ${inSentence(stage)}, water in ${hydro} is worth ${value} at any level.`,
    last: 'Nothing is owed after the last stage, so water left at its end is worth nothing.',
    exact: 'These values are exact.',
    estimated: 'These values are estimates.',
    assumed: 'What the values assume',
    bands: (width: string) =>
      `Each is per unit of the energy that the water yields, and is the mean over a band of ${width} of the usable storage.`,
    heldStorages: 'The other reservoirs are held at the planning policy’s mean storage for that stage.',
    heldLags: 'Recent inflows are held at their means.',
    committed: 'The next stage’s slow plants are committed as best suits each level.',
    riskAverse: 'The costs saved are risk-adjusted.',
    held: (stage: string, levels: string) => `Mean storage at the end of ${inSentence(stage)}: ${levels}.`,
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
    stage: 'Ao fim de',
    falls: (stage, hydro, empty, full) =>
      `Ao fim ${atEndOf(stage)}, a água em ${hydro} vale ${empty} com o reservatório quase vazio e ${full} com ele quase cheio.`,
    flat: (stage, hydro, value) =>
      `Ao fim ${atEndOf(stage)}, a água em ${hydro} vale ${value} em qualquer nível.`,
    last: 'Não há custos depois do último estágio, então a água que sobra ao fim dele não vale nada.',
    exact: 'Estes valores são exatos.',
    estimated: 'Estes valores são estimativas.',
    assumed: 'O que os valores supõem',
    bands: (width) =>
      `Cada um é dado por unidade da energia que a água gera, e é a média de uma faixa de ${width} da capacidade útil.`,
    heldStorages:
      'Os outros reservatórios ficam no armazenamento médio da política de planejamento naquele estágio.',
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
