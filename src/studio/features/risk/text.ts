import type { ByDirection } from '../../kit/analysis/change';
import { defineText } from '../../kit/words';

export const text = defineText({
  en: {
    title: 'What risk aversion buys',
    name: 'Risk',
    lead: 'A risk-averse policy gives extra weight to the worst inflows of every stage.',
    apply: 'Use in the case',
    inUse: 'In use',
    emptyTitle: 'Is caution worth its price?',
    emptyBody: 'A risk-neutral and a risk-averse policy are trained alike, and meet the same inflows.',
    start: 'Run both',
    neutralTitle: 'This setting is risk-neutral',
    neutralBody: 'Give some weight to bad outcomes, and count fewer than all of them as bad.',
    neutral: 'Risk-neutral',
    averse: 'Risk-averse',
    mean: (policy: string): ByDirection => ({
      positive: (size) => `Risk aversion adds ${size} to the ${policy} policy’s mean cost.`,
      negative: (size) => `With risk aversion the ${policy} policy’s mean cost came out ${size} lower.`,
      noise: (size) =>
        `The effect of risk aversion on the ${policy} policy’s mean cost, ${size}, is within the noise.`,
      zero: () => `Risk aversion leaves the ${policy} policy’s mean cost as it is.`,
    }),
    tail: (share: string): ByDirection => ({
      positive: (size) => `The dearest ${share} of paths cost ${size} more.`,
      negative: (size) => `The dearest ${share} of paths cost ${size} less.`,
      noise: () => `Any change in the dearest ${share} of paths is within the noise.`,
      zero: () => `The dearest ${share} of paths cost the same.`,
    }),
    deficits: (from: string, to: string) => `Paths with a deficit go from ${from} to ${to}.`,
    points: 'points',
    noEffect:
      'Here risk aversion buys nothing: the risk-neutral policy already takes every precaution that this setting asks for.',
    tryDearer: 'It matters where precautions cost more, as in the Gallery’s case on risk, or in Brazil.',
    allWeight:
      'With all the weight on bad outcomes, the policy plans as if they were certain, however wasteful that is.',
    undertrained: 'A lower mean is a sign that the risk-neutral policy needs more training.',
    nested:
      'The policy guards against the worst of each stage in turn, which need not help the worst whole paths.',
    table: 'Risk-neutral against risk-averse',
    meanCost: 'Mean cost',
    tailCost: (share: string) => `Cost of the dearest ${share}`,
    deficitProbability: 'Paths with a deficit',
    meanStorage: 'Mean storage',
    tailChart: 'Cost of the dearest paths',
    tailAxis: 'Share of the paths, dearest first',
    tailNote: 'At 100% this is the mean cost. Where the risk-averse line is lower, the aversion pays.',
  },
  pt: {
    title: 'O que se ganha com a aversão ao risco',
    name: 'Risco',
    lead: 'Uma política avessa ao risco dá peso extra às piores afluências de cada estágio.',
    apply: 'Usar no caso',
    inUse: 'Em uso',
    emptyTitle: 'A cautela vale o que custa?',
    emptyBody:
      'Uma política neutra e outra avessa ao risco recebem o mesmo treino e enfrentam as mesmas afluências.',
    start: 'Executar as duas',
    neutralTitle: 'Este ajuste é neutro ao risco',
    neutralBody: 'Dê algum peso aos piores resultados, com uma fração menor que 100%.',
    neutral: 'Neutra',
    averse: 'Avessa ao risco',
    mean: (policy) => ({
      positive: (size) => `A aversão ao risco acrescenta ${size} ao custo médio da política ${policy}.`,
      negative: (size) => `Com aversão ao risco, o custo médio da política ${policy} saiu ${size} menor.`,
      noise: (size) =>
        `O efeito da aversão ao risco no custo médio da política ${policy}, ${size}, fica dentro do ruído.`,
      zero: () => `A aversão ao risco não muda o custo médio da política ${policy}.`,
    }),
    tail: (share) => ({
      positive: (size) => `As séries mais caras (${share} do total) custam ${size} a mais.`,
      negative: (size) => `As séries mais caras (${share} do total) custam ${size} a menos.`,
      noise: () => `Qualquer variação nas séries mais caras (${share} do total) fica dentro do ruído.`,
      zero: () => `As séries mais caras (${share} do total) custam o mesmo.`,
    }),
    deficits: (from, to) => `As séries com déficit passam de ${from} para ${to}.`,
    points: 'p.p.',
    noEffect:
      'Aqui a aversão ao risco não traz ganho: a política neutra já toma todas as precauções que este ajuste exige.',
    tryDearer: 'Ela importa onde a precaução custa mais, como no caso de risco da Galeria ou no Brasil.',
    allWeight:
      'Com todo o peso nos piores resultados, a política planeja como se eles fossem certos, por mais que isso desperdice.',
    undertrained: 'Uma média menor é sinal de que a política neutra precisa de mais treino.',
    nested:
      'A política se protege do pior de cada estágio, um a um, o que nem sempre ajuda as piores séries inteiras.',
    table: 'Neutra × avessa ao risco',
    meanCost: 'Custo médio',
    tailCost: (share) => `Custo das séries mais caras (${share})`,
    deficitProbability: 'Séries com déficit',
    meanStorage: 'Armazenamento médio',
    tailChart: 'Custo das séries mais caras',
    tailAxis: 'Parcela das séries, a partir da mais cara',
    tailNote: 'Em 100% este é o custo médio. Onde a linha avessa ao risco fica abaixo, a aversão compensa.',
  },
});
