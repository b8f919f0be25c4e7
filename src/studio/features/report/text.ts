import { defineText } from '../../kit/words';

export const text = defineText({
  en: {
    title: 'Report',
    lead: 'The study, ready to print.',
    print: 'Print or save as PDF',
    whyRun: 'The report sets out a run of the case.',
    madeOn: (date: string) => `Headwater report, ${date}`,
    scenario: (name: string) => `Scenario: ${name}`,
    riskNeutral: 'Risk-neutral.',
    riskAverse: (weight: string, tail: string) =>
      `Risk-averse, with a weight of ${weight} on the worst ${tail} of outcomes.`,
    edits: 'Edits to the case',
    findings: 'Findings',
    mean: 'Mean',
    withInterval: 'Mean ± 95% interval',
    training: 'How far training got',
    mostCuts: 'Most cuts per stage, in rounds',
    figure: 'Figure',
    under: (policy: string) => `Policy: ${policy}.`,
    captions: {
      effect: 'What the edits change: the edited case less its baseline.',
      scenarios: 'Each scenario less the baseline.',
      storage:
        'Water in store at the end of each stage, in the whole system. The bands hold the middle 50% and 90% of the paths.',
      spotPrice: 'The cost of one more unit of demand, with subsystems weighted by their demand.',
      firstStageThermal: 'Output of the slow plants, which in real life is set before the inflow is known.',
      generation: 'What meets demand in each stage, as a mean over the paths.',
      costs: 'The expected cost by its parts, and what demand would pay at spot prices.',
      plants: 'The prices that matter most, and the expected energy and cost behind them, dearest first.',
      reservoirs:
        'Storage at the end of each stage, and the flows through the turbines and past them, as means over the paths.',
      renewables: 'Renewable power used, and power that was available but not used.',
      blocks: 'The spot price in each load block, by stage and as a mean over the stages.',
      shortfalls: 'How far the reservoirs fall short of what is asked of them.',
      bounds:
        'The best possible cost lies between the lower bound and the simulated cost, which close in as training goes on.',
      riskBounds: 'The lower bound on the risk-adjusted cost, which rises as training goes on.',
      rounds:
        'The three differences after each round. Where they still move, more training would change them.',
    },
  },
  pt: {
    title: 'Relatório',
    lead: 'O estudo, pronto para imprimir.',
    print: 'Imprimir ou salvar em PDF',
    whyRun: 'O relatório apresenta uma execução do caso.',
    madeOn: (date) => `Relatório do Headwater, ${date}`,
    scenario: (name) => `Cenário: ${name}`,
    riskNeutral: 'Neutro ao risco.',
    riskAverse: (weight, tail) => `Avesso ao risco, com peso de ${weight} nos ${tail} piores resultados.`,
    edits: 'Alterações no caso',
    findings: 'Conclusões',
    mean: 'Média',
    withInterval: 'Média ± intervalo de 95%',
    training: 'Até onde foi o treino',
    mostCuts: 'Máximo de cortes por estágio, em rodadas',
    figure: 'Figura',
    under: (policy) => `Política: ${policy}.`,
    captions: {
      effect: 'O efeito das alterações: o caso alterado menos a sua referência.',
      scenarios: 'Cada cenário menos a referência.',
      storage:
        'Água armazenada ao fim de cada estágio, no sistema inteiro. As faixas contêm os 50% e os 90% centrais das séries.',
      spotPrice: 'O custo de mais uma unidade de demanda, com os subsistemas ponderados pela demanda.',
      firstStageThermal:
        'Geração das usinas lentas, que na vida real é fixada antes de se conhecer a afluência.',
      generation: 'O que atende a demanda em cada estágio, na média das séries.',
      costs: 'O custo esperado por parcela, e o que a demanda pagaria ao preço spot.',
      plants:
        'Os preços que mais pesam, e a energia e o custo esperados por trás deles, do maior custo ao menor.',
      reservoirs: 'Volume ao fim de cada estágio, e vazões turbinada e vertida, na média das séries.',
      renewables: 'Potência renovável usada, e a que estava disponível mas não foi usada.',
      blocks: 'O preço spot em cada patamar de carga, por estágio e na média dos estágios.',
      shortfalls: 'Quanto falta aos reservatórios para cumprir o que se pede deles.',
      bounds:
        'O melhor custo possível fica entre o limite inferior e o custo simulado, que se aproximam com o treino.',
      riskBounds: 'O limite inferior do custo ajustado ao risco, que sobe com o treino.',
      rounds: 'As três diferenças após cada rodada. Se ainda se movem, mais treino as mudaria.',
    },
  },
});
