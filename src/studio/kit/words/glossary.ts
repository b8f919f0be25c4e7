import { defineText } from './language';

const term = (name: string, meaning: string) => ({ name, meaning });

/** The field's words, each with one line of explanation. */
export const glossary = defineText({
  en: {
    planning: term('Planning', 'The plan on paper: every plant is dispatched after the inflow is known.'),
    inconsistent: term(
      'Inconsistent',
      'That same plan in real life: slow plants are set before the inflow, on its forecast.',
    ),
    consistent: term('Consistent', 'A plan made knowing that slow plants are set before the inflow.'),
    gap: term('Gap', 'Inconsistent minus planning: the cost that the plan does not see coming.'),
    benefit: term(
      'Benefit',
      'Inconsistent minus consistent: what planning for the real order of events saves.',
    ),
    evosai: term(
      'EVOSAI',
      'Consistent minus planning: what knowing each inflow one step ahead would be worth.',
    ),
    sddp: term(
      'SDDP',
      'Stochastic dual dynamic programming: learns the future cost of water, one cut at a time.',
    ),
    hazardDecision: term('Hazard-decision', 'The inflow is seen first, and then everything is decided.'),
    decisionHazard: term('Decision-hazard', 'Some decisions are made first, and then the inflow is seen.'),
    firstStage: term(
      'Slow plant',
      'Its output is set before the inflow is known. The dissertation calls it first-stage.',
    ),
    secondStage: term('Flexible plant', 'Its output is set once the inflow is known.'),
    commitment: term('Commitment', 'The output promised by the slow plants before the inflow is known.'),
    stage: term('Stage', 'One period of the horizon, such as a month.'),
    opening: term('Opening', 'One of the inflows that a stage may bring.'),
    path: term('Path', 'One run of inflows, from the first stage to the last.'),
    iteration: term(
      'Iteration',
      'A forward pass that tries the policy, then a backward pass that adds cuts.',
    ),
    cut: term('Cut', 'A straight line that the future cost never falls below.'),
    round: term(
      'Round',
      'A whole result part-way through a run. Each has twice the cuts of the last, and is nearer the true figures.',
    ),
    futureCost: term('Future cost', 'The expected cost of all later stages, given the water left.'),
    waterValue: term('Water value', 'The future cost saved by one more unit of stored water.'),
    bounds: term(
      'Bounds',
      'The best possible cost lies between the lower bound and the simulated cost. Training narrows them.',
    ),
    lowerBound: term('Lower bound', 'No policy can cost less than this over the whole horizon.'),
    distance: term(
      'Distance between bounds',
      'Simulated cost minus lower bound, as a share of the cost: the most that training could still save.',
    ),
    interval: term(
      '95% interval',
      'The range that very likely holds the true mean, allowing for the luck of the sampled paths.',
    ),
    spotPrice: term(
      'Spot price',
      'The cost of serving one more unit of energy at a bus. Where a slow plant just meets demand, it is the price at which committing that plant pays.',
    ),
    deficit: term('Deficit', 'Demand left unserved, at a set cost.'),
    storage: term('Storage', 'The water in the reservoirs at the end of a stage.'),
    meritOrder: term('Merit order', 'The plants in line from cheapest to dearest.'),
    mustRun: term('Must-run', 'The least that a plant must generate, whatever it costs.'),
    slack: term('Last-resort slack', 'A very costly way out that keeps an impossible stage solvable.'),
    cvar: term('CVaR', 'The mean cost of the worst outcomes.'),
    par: term('PAR(p)', 'An inflow model in which each month leans on the p months before it.'),
  },
  pt: {
    planning: term(
      'Planejamento',
      'O plano no papel: toda usina é despachada depois de conhecida a afluência.',
    ),
    inconsistent: term(
      'Inconsistente',
      'O mesmo plano na vida real: as usinas lentas são fixadas antes da afluência, pela previsão.',
    ),
    consistent: term(
      'Consistente',
      'Um plano feito sabendo que as usinas lentas são fixadas antes da afluência.',
    ),
    gap: term('Gap', 'Inconsistente menos planejamento: o custo que o plano não prevê.'),
    benefit: term(
      'Benefício',
      'Inconsistente menos consistente: o que se poupa ao planejar com a ordem real dos fatos.',
    ),
    evosai: term(
      'EVOSAI',
      'Consistente menos planejamento: quanto valeria conhecer cada afluência um passo antes.',
    ),
    sddp: term(
      'PDDE',
      'Programação dinâmica dual estocástica: aprende o custo futuro da água, um corte por vez.',
    ),
    hazardDecision: term('Acaso-decisão', 'Primeiro se vê a afluência, depois se decide tudo.'),
    decisionHazard: term('Decisão-acaso', 'Primeiro se tomam algumas decisões, depois se vê a afluência.'),
    firstStage: term(
      'Usina lenta',
      'Sua geração é fixada antes de conhecida a afluência. Na dissertação, é de primeiro estágio.',
    ),
    secondStage: term('Usina flexível', 'Sua geração é decidida depois de conhecida a afluência.'),
    commitment: term(
      'Geração fixada',
      'O que as usinas lentas vão gerar, decidido antes de conhecida a afluência.',
    ),
    stage: term('Estágio', 'Um período do horizonte, como um mês.'),
    opening: term('Abertura', 'Uma das afluências que um estágio pode trazer.'),
    path: term('Série', 'Uma sequência de afluências, do primeiro ao último estágio.'),
    iteration: term(
      'Iteração',
      'Uma passada progressiva que testa a política e uma regressiva que acrescenta cortes.',
    ),
    cut: term('Corte', 'Uma reta abaixo da qual o custo futuro nunca fica.'),
    round: term(
      'Rodada',
      'Um resultado completo no meio da execução. Cada uma tem o dobro dos cortes da anterior, e chega mais perto dos valores reais.',
    ),
    futureCost: term(
      'Custo futuro',
      'O custo esperado de todos os estágios seguintes, dada a água que sobrou.',
    ),
    waterValue: term('Valor da água', 'O custo futuro poupado por mais uma unidade de água armazenada.'),
    bounds: term(
      'Limites',
      'O melhor custo possível fica entre o limite inferior e o custo simulado. O treino os aproxima.',
    ),
    lowerBound: term('Limite inferior', 'Nenhuma política custa menos que isto no horizonte inteiro.'),
    distance: term(
      'Distância entre os limites',
      'Custo simulado menos limite inferior, em proporção do custo: o máximo que o treino ainda pode poupar.',
    ),
    interval: term(
      'Intervalo de 95%',
      'A faixa que muito provavelmente contém a média verdadeira, descontada a sorte das séries sorteadas.',
    ),
    spotPrice: term(
      'Preço spot',
      'O custo de atender mais uma unidade de energia em uma barra. Quando uma usina lenta atende a demanda no limite, é o preço que paga o compromisso dessa usina.',
    ),
    deficit: term('Déficit', 'Demanda não atendida, a um custo definido.'),
    storage: term('Armazenamento', 'A água nos reservatórios ao fim de um estágio.'),
    meritOrder: term('Ordem de mérito', 'As usinas em fila, da mais barata à mais cara.'),
    mustRun: term('Inflexibilidade', 'O mínimo que uma usina precisa gerar, custe o que custar.'),
    slack: term('Folga de último recurso', 'Uma saída caríssima que dá solução a um estágio inviável.'),
    cvar: term('CVaR', 'O custo médio dos piores resultados.'),
    par: term('PAR(p)', 'Modelo de afluências em que cada mês se apoia nos p meses anteriores.'),
  },
});

export type TermName = keyof typeof glossary.en;
