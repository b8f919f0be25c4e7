import { defineText } from '../../../kit/words';

export const text = defineText({
  en: {
    title: 'Scenario tree',
    lead: 'Every way the inflows can go. Choose a node to follow its path.',
    policy: 'Policy',
    against: 'against',
    otherPolicy: 'Policy to compare with',
    alone: 'None',
    show: 'What the nodes show',
    firstStage: 'All slow plants',
    curtailed: 'Curtailment',
    costSoFar: 'Cost so far',
    atEachNode: (measure: string) => `${measure} at each node`,
    expected: (cost: string) => `expected cost ${cost}`,
    parting: (count: number, of: number) =>
      count === 0
        ? 'The policies agree on this at every node.'
        : `Diamonds mark where the policies part: ${count} of ${of} nodes.`,
    smallNumbers: {
      inflow: 'The small numbers are inflows.',
      renewable: 'The small numbers are the wind and sun available.',
      demand: 'The small numbers are demands.',
    },
    longBarKey: (stages: number) =>
      `A long bar is one decision, made with ${stages} stages’ notice, for all the nodes that it spans.`,
    asOneLp: 'The tree as one LP, for any solver:',
    barKey: 'A long bar is one decision, made before the inflow.',
    priceKey: 'A price is the cost of one more unit of energy.',
    priceAtKink:
      'Where a slow plant, already set, just meets the demand, a range of prices is valid: the one shown agrees best with the price that it was set at.',
    drawing: (policy: string, measure: string) => `${policy}: ${measure}. The table has every node.`,
    node: 'Inflows so far',
    probability: 'Probability',
    follow: (path: number, of: number) => `Path ${path} of ${of}`,
    chance: (chance: string) => `Its probability is ${chance}.`,
    atTheEnd: 'Reservoirs are shown at the end of each stage.',
    stageCost: (cost: string) => `${cost} in this stage`,
    onThisPath: (cost: string) => `${cost} on this path`,
    reported: (stages: number) => `Expected costs cover the reported stages, up to stage ${stages}.`,
  },
  pt: {
    title: 'Árvore de cenários',
    lead: 'Todos os caminhos das afluências. Escolha um nó para seguir sua série.',
    policy: 'Política',
    against: 'contra',
    otherPolicy: 'Política para comparar',
    alone: 'Nenhuma',
    show: 'O que os nós mostram',
    firstStage: 'Todas as lentas',
    curtailed: 'Corte de geração',
    costSoFar: 'Custo acumulado',
    atEachNode: (measure) => `${measure} em cada nó`,
    expected: (cost) => `custo esperado ${cost}`,
    parting: (count, of) =>
      count === 0
        ? 'Nesta grandeza, as políticas coincidem em todos os nós.'
        : `Os losangos marcam onde as políticas divergem: ${count} de ${of} nós.`,
    smallNumbers: {
      inflow: 'Os números pequenos são as afluências.',
      renewable: 'Os números pequenos são o vento e o sol disponíveis.',
      demand: 'Os números pequenos são as demandas.',
    },
    longBarKey: (stages) =>
      `Uma barra longa é uma só decisão, tomada com ${stages} estágios de antecedência, para todos os nós que ela cobre.`,
    asOneLp: 'A árvore em um só PL, para qualquer solver:',
    barKey: 'Uma barra longa é uma só decisão, tomada antes da afluência.',
    priceKey: 'O preço é o custo de uma unidade a mais de energia.',
    priceAtKink:
      'Onde uma usina lenta, já fixada, atende exatamente à demanda, toda uma faixa de preços é válida: mostra-se o que melhor concorda com o preço pelo qual ela foi fixada.',
    drawing: (policy, measure) => `${policy}: ${measure}. A tabela traz todos os nós.`,
    node: 'Afluências até aqui',
    probability: 'Probabilidade',
    follow: (path, of) => `Série ${path} de ${of}`,
    chance: (chance) => `Sua probabilidade é ${chance}.`,
    atTheEnd: 'Os reservatórios aparecem ao fim de cada estágio.',
    stageCost: (cost) => `${cost} neste estágio`,
    onThisPath: (cost) => `${cost} nesta série`,
    reported: (stages) => `Os custos esperados cobrem os estágios relatados, até o estágio ${stages}.`,
  },
});
