import { defineText } from '../../kit/words';

export const detailsText = defineText({
  en: {
    title: 'About this run',
    method: 'Method',
    iterations: 'Iterations',
    stoppedBy: 'Stopped by',
    reasons: {
      boundsMet: 'Bounds met',
      iterations: 'Iteration limit',
      time: 'Time limit',
      gap: 'Distance reached',
      stable: 'Bound and cost settled',
      close: 'Close bounds',
      memory: 'Memory limit',
      user: 'You',
    },
    riskBound: 'Lower bound, risk-adjusted',
    fullCost: 'Cost over the whole horizon',
    deficitProbability: 'Paths with a deficit',
    trainingTime: 'Training time',
    solves: (fast: string, others: string, seed: string) =>
      `Stage problems solved: ${fast} by the fast path, ${others} by slower solvers. Seed ${seed}.`,
    reused:
      'This run started from earlier work. Press Run for one that the case and the settings alone reproduce.',
    unservedTitle: 'Much of the demand goes unserved',
    unservedAt: (share: string, bus: string) => `${share} at ${bus}`,
    checkUnits: 'Check that demand and capacities are in the same units.',
    slackTitle: 'The case could not be met as written, and costs include steep penalties',
    slacks: {
      unservedLoad: (place: string) => `Load beyond every deficit tier at ${place}`,
      surplusPower: (place: string) => `Power with nowhere to go at ${place}`,
      missingWater: (place: string) => `Water missing from ${place}`,
      missingOutflow: (place: string) => `Outflow below the minimum at ${place}`,
    },
    slackUse: (largest: string, share: string, when: string) =>
      `up to ${largest}, on ${share} of the paths (${when})`,
    more: (count: string) => `And ${count} more, listed in the exported CSV.`,
  },
  pt: {
    title: 'Sobre esta execução',
    method: 'Método',
    iterations: 'Iterações',
    stoppedBy: 'Parou por',
    reasons: {
      boundsMet: 'Encontro dos limites',
      iterations: 'Limite de iterações',
      time: 'Limite de tempo',
      gap: 'Distância atingida',
      stable: 'Limite e custo estáveis',
      close: 'Limites próximos',
      memory: 'Limite de memória',
      user: 'Pedido seu',
    },
    riskBound: 'Limite inferior, ajustado ao risco',
    fullCost: 'Custo no horizonte inteiro',
    deficitProbability: 'Séries com déficit',
    trainingTime: 'Tempo de treino',
    solves: (fast, others, seed) =>
      `Problemas de estágio resolvidos: ${fast} pela via rápida, ${others} por solvers mais lentos. Semente ${seed}.`,
    reused:
      'Esta execução partiu de trabalho anterior. Use Executar para obter uma que o caso e os ajustes bastam para reproduzir.',
    unservedTitle: 'Grande parte da demanda fica sem atendimento',
    unservedAt: (share, bus) => `${share} em ${bus}`,
    checkUnits: 'Confira se a demanda e as capacidades estão nas mesmas unidades.',
    slackTitle: 'O caso não pôde ser atendido como está, e os custos incluem penalidades pesadas',
    slacks: {
      unservedLoad: (place) => `Carga além de todos os patamares de déficit em ${place}`,
      surplusPower: (place) => `Potência sem destino em ${place}`,
      missingWater: (place) => `Falta de água em ${place}`,
      missingOutflow: (place) => `Defluência abaixo da mínima em ${place}`,
    },
    slackUse: (largest, share, when) => `até ${largest}, em ${share} das séries (${when})`,
    more: (count) => `E mais ${count}, na lista do CSV exportado.`,
  },
});
