import { defineText } from '../../kit/words/language';

type BySign = Record<'zero' | 'noise' | 'positive' | 'negative', (size: string) => string>;

export const verdictText = defineText({
  en: {
    soFar: 'So far,',
    noDifference:
      'Here it makes no difference whether plants are set before or after the inflow: the three policies cost the same.',
    gap: {
      positive: (size) => `Deciding before the rain costs ${size} more than the plan promises.`,
      negative: (size) => `Deciding before the rain came out ${size} cheaper than the plan in this run.`,
      noise: () => 'The cost of deciding before the rain can’t be told from noise on these paths.',
      zero: () => 'Deciding before the rain costs what the plan promises.',
    } as BySign,
    benefit: {
      positive: (size) => `Planning for it saves ${size}.`,
      negative: (size) => `Planning for it costs ${size} more over the stages reported.`,
      noise: () => 'Any saving from planning for it is within the noise.',
      zero: () => 'Planning for it saves nothing.',
    } as BySign,
    benefitNotYet: (size: string) => `Planning for it shows no saving yet: it costs ${size} more.`,
    exact: (paths: string) =>
      `Every path of the tree (${paths}) was followed, so there is no sampling noise.`,
    sampled: (paths: string) => `Means of ${paths} sampled paths, with 95% intervals.`,
    estimate: 'A first estimate: the policies learnt earlier, tried on this case.',
    riskAverse: 'The policies are risk-averse, so their bounds can’t be compared with these mean costs.',
    boundsMet: 'The bounds have met (0% apart): training can do no better.',
    apart: (iterations: string, one: boolean, [planning, consistent]: string[]) =>
      `After ${iterations} ${one ? 'iteration' : 'iterations'} the bounds are ${planning} apart${consistent ? ` for the planning policy and ${consistent} for the consistent one` : ''}.`,
    far: 'More training may move these figures.',
    close: 'That leaves little for more training to find.',
    crossed: 'A sampled cost can fall below its bound by chance; more paths would settle it.',
  },
  pt: {
    soFar: 'Até aqui,',
    noDifference:
      'Aqui tanto faz fixar as usinas antes ou depois da afluência: as três políticas custam o mesmo.',
    gap: {
      positive: (size) => `Decidir antes da chuva custa ${size} a mais do que o plano promete.`,
      negative: (size) => `Decidir antes da chuva saiu ${size} mais barato que o plano nesta execução.`,
      noise: () => 'O custo de decidir antes da chuva não se distingue do ruído nestas séries.',
      zero: () => 'Decidir antes da chuva custa o que o plano promete.',
    },
    benefit: {
      positive: (size) => `Planejar para isso poupa ${size}.`,
      negative: (size) => `Planejar para isso custa ${size} a mais nos estágios relatados.`,
      noise: () => 'Qualquer economia por planejar para isso fica dentro do ruído.',
      zero: () => 'Planejar para isso não poupa nada.',
    },
    benefitNotYet: (size) => `Planejar para isso ainda não poupa: custa ${size} a mais.`,
    exact: (paths) =>
      `Todas as séries da árvore (${paths}) foram percorridas, então não há ruído de amostragem.`,
    sampled: (paths) => `Médias de ${paths} séries sorteadas, com intervalos de 95%.`,
    estimate: 'Uma primeira estimativa: as políticas aprendidas antes, aplicadas a este caso.',
    riskAverse:
      'As políticas são avessas ao risco, então seus limites não se comparam a estes custos médios.',
    boundsMet: 'Os limites se encontraram (distância de 0%): o treino não tem o que melhorar.',
    apart: (iterations, one, [planning, consistent]) =>
      `Após ${iterations} ${one ? 'iteração' : 'iterações'}, a distância entre os limites é de ${planning}${consistent ? ` na política de planejamento e de ${consistent} na consistente` : ''}.`,
    far: 'Mais treino pode mudar estes números.',
    close: 'Sobra pouco para mais treino encontrar.',
    crossed: 'Um custo sorteado pode cair abaixo do limite por acaso; mais séries tirariam a dúvida.',
  },
});
