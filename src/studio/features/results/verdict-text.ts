import { defineText } from '../../kit/words/language';

type BySign<Words extends string[] = [size: string]> = Record<
  'zero' | 'noise' | 'positive' | 'negative',
  (...words: Words) => string
>;

export const verdictText = defineText({
  en: {
    beforeRain: 'Deciding before the rain',
    ahead: 'Deciding ahead',
    noDifference:
      'Here it makes no difference whether plants are set before or after the inflow: the three policies cost the same.',
    gap: {
      positive: (size, deciding) => `${deciding} costs ${size} more than the plan promises.`,
      negative: (size, deciding) => `${deciding} came out ${size} cheaper than the plan in this run.`,
      noise: (_, deciding) => `${deciding} has a cost that can’t be told from noise on these paths.`,
      zero: (_, deciding) => `${deciding} costs what the plan promises.`,
    } as BySign<[size: string, deciding: string]>,
    benefit: {
      positive: (size) => `Planning for it saves ${size}.`,
      negative: (size) => `Planning for it costs ${size} more over the stages reported.`,
      noise: () => 'Any saving from planning for it is within the noise.',
      zero: () => 'Planning for it saves nothing.',
    } as BySign,
    gapSoFar: (size: string, deciding: string) =>
      `${deciding} costs more than the plan promises: about ${size} at this training.`,
    benefitSoFar: (size: string) => `Planning for it saves money: about ${size} so far.`,
    benefitNotYet: (size: string) => `Planning for it shows no saving yet: it costs ${size} more.`,
    benefitUnderRisk: (size: string) =>
      `Planning for it costs ${size} more on average: a risk-averse policy may pay to avoid the worst.`,
    exact: (paths: string) =>
      `Every path of the tree (${paths}) was followed, so there is no sampling noise.`,
    sampled: (paths: string) => `Means of ${paths} sampled paths, with 95% intervals.`,
    sketched: (paths: string) => `The charts below are a first sketch, from ${paths} paths.`,
    estimateTitle: 'No verdict yet',
    estimate:
      'These are the policies learnt earlier, tried on this case. Training them for it usually lowers the costs.',
    previewTitle: 'Too early to tell',
    noCostsYet: 'The policies need more training before their costs say anything of the case.',
    roughCosts: 'These costs come from unfinished training and few paths. More training usually lowers them.',
    continueIt: 'Continue takes the run to a whole result.',
    riskAverse: 'The policies are risk-averse, so their bounds can’t be compared with these mean costs.',
    boundsMet: 'The bounds have met (0% apart): training can do no better.',
    afterIterations: (count: string, one: boolean) => `After ${count} ${one ? 'iteration' : 'iterations'}`,
    withCuts: (count: string, one: boolean) => `With ${count} ${one ? 'cut' : 'cuts'} per stage`,
    apart: (effort: string, [planning, consistent]: string[]) =>
      `${effort} the bounds are ${planning} apart${consistent ? ` for the planning policy and ${consistent} for the consistent one` : ''}.`,
    boundRose: (effort: string, rise: string) =>
      `${effort}, the bound has risen by ${rise} in the last half of the training.`,
    figures: { gap: 'the gap', benefit: 'the benefit', evosai: 'EVOSAI' },
    moved: (figure: string, fell: boolean, size: string) => `${figure} ${fell ? 'fell' : 'rose'} by ${size}`,
    lastRound: (moves: string) => `In the last round ${moves}.`,
    usuallyNarrows: 'More training usually lowers these costs and narrows their differences, often by a lot.',
    usuallyLowers: 'More training usually lowers this cost.',
    nearly: 'Nearly settled.',
    someLeft: 'More training may still move these figures either way, by more than the intervals show.',
    crossed: 'A sampled cost can fall below its bound by chance; more paths would settle it.',
  },
  pt: {
    beforeRain: 'Decidir antes da chuva',
    ahead: 'Decidir com antecedência',
    noDifference:
      'Aqui tanto faz fixar as usinas antes ou depois da afluência: as três políticas custam o mesmo.',
    gap: {
      positive: (size, deciding) => `${deciding} custa ${size} a mais do que o plano promete.`,
      negative: (size, deciding) => `${deciding} saiu ${size} mais barato que o plano nesta execução.`,
      noise: (_, deciding) => `${deciding} tem um custo que não se distingue do ruído nestas séries.`,
      zero: (_, deciding) => `${deciding} custa o que o plano promete.`,
    },
    benefit: {
      positive: (size) => `Planejar para isso poupa ${size}.`,
      negative: (size) => `Planejar para isso custa ${size} a mais nos estágios relatados.`,
      noise: () => 'Qualquer economia por planejar para isso fica dentro do ruído.',
      zero: () => 'Planejar para isso não poupa nada.',
    },
    gapSoFar: (size, deciding) =>
      `${deciding} custa mais do que o plano promete: cerca de ${size} com este treino.`,
    benefitSoFar: (size) => `Planejar para isso compensa: cerca de ${size} até aqui.`,
    benefitNotYet: (size) => `Planejar para isso ainda não poupa: custa ${size} a mais.`,
    benefitUnderRisk: (size) =>
      `Planejar para isso custa ${size} a mais na média: avessa ao risco, a política pode pagar para evitar o pior.`,
    exact: (paths) =>
      `Todas as séries da árvore (${paths}) foram percorridas, então não há ruído de amostragem.`,
    sampled: (paths) => `Médias de ${paths} séries sorteadas, com intervalos de 95%.`,
    sketched: (paths) => `Os gráficos abaixo são um primeiro esboço, de ${paths} séries.`,
    estimateTitle: 'Ainda sem veredito',
    estimate:
      'Estas são as políticas aprendidas antes, aplicadas a este caso. Treiná-las para ele costuma baixar os custos.',
    previewTitle: 'Ainda é cedo para dizer',
    noCostsYet: 'As políticas precisam de mais treino para que seus custos digam algo do caso.',
    roughCosts: 'Estes custos vêm de um treino inacabado e de poucas séries. Mais treino costuma baixá-los.',
    continueIt: 'Use Continuar para chegar a um resultado completo.',
    riskAverse:
      'As políticas são avessas ao risco, então seus limites não se comparam a estes custos médios.',
    boundsMet: 'Os limites se encontraram (distância de 0%): o treino não tem o que melhorar.',
    afterIterations: (count, one) => `Após ${count} ${one ? 'iteração' : 'iterações'}`,
    withCuts: (count, one) => `Com ${count} ${one ? 'corte' : 'cortes'} por estágio`,
    apart: (effort, [planning, consistent]) =>
      `${effort}, a distância entre os limites é de ${planning}${consistent ? ` na política de planejamento e de ${consistent} na consistente` : ''}.`,
    boundRose: (effort, rise) => `${effort}, o limite subiu ${rise} na segunda metade do treino.`,
    figures: { gap: 'o gap', benefit: 'o benefício', evosai: 'o EVOSAI' },
    moved: (figure, fell, size) => `${figure} ${fell ? 'caiu' : 'subiu'} ${size}`,
    lastRound: (moves) => `Na última rodada, ${moves}.`,
    usuallyNarrows:
      'Mais treino costuma reduzir estes custos e as diferenças entre eles, e a redução pode ser grande.',
    usuallyLowers: 'Mais treino costuma baixar este custo.',
    nearly: 'Quase estável.',
    someLeft:
      'Mais treino ainda pode mover estes números para um lado ou outro, mais do que os intervalos mostram.',
    crossed: 'Um custo simulado pode cair abaixo do limite por acaso; mais séries tirariam a dúvida.',
  },
});
