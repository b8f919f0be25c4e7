import { defineText } from '../../kit/words';

const heading = (title: string, lead: string) => ({ title, lead });

export const text = defineText({
  en: {
    reset: (subject: string, was: string) => `Reset ${subject} to ${was}`,
    empty: 'empty',
    everyStage: 'Every stage',
    season: (number: number) => `Season ${number}`,
    plants: heading(
      'Thermal plants',
      'A slow plant is dispatched before the inflow is known, and a flexible one after.',
    ),
    addRenewable: 'Add wind or sun',
    renewables: heading('Wind and sun', 'Their power is free, and is known only with the inflow.'),
    merit: {
      title: 'Merit order',
      note: 'Each bar is a plant, as wide as its mean capacity.',
      withCarbon: 'Costs include carbon.',
      cutOff: (count: number) =>
        `The dearest ${count === 1 ? 'plant runs' : `${count} plants run`} off the top.`,
      original: 'Before your edits',
      noFuel: 'No fuel named',
      plant: 'Plant',
      fuel: 'Fuel',
      cost: 'Cost',
      capacity: (unit: string) => `Cumulative capacity (${unit})`,
    },
    reservoirs: heading(
      'Reservoirs',
      'What each releases reaches the one downstream in the same stage. A storage may be typed as a share, such as 35%.',
    ),
    gauges: {
      ...heading('Water at the start', 'Each bar is as long as the energy that its reservoir can store.'),
      full: (share: string) => `${share} full`,
    },
    finalValue: {
      start: 'Value the water left at the end',
      lead: (full: string) =>
        `Each unit of energy by which the store ends short of a tier costs that tier’s value. When full, it holds ${full}.`,
      upTo: 'Stored energy up to',
      value: 'Value',
    },
    carbon: {
      ...heading(
        'Carbon',
        'A plant’s price is its cost, plus its emissions times the carbon price. Emissions are a column of the thermal plants.',
      ),
      emitted: 'Emitted',
      perTonne: (money: string) => (money ? `${money}/t` : 'per tonne'),
    },
    network: heading('Demand and network', 'Where power is needed, and how it gets there.'),
    buses: heading('Buses', 'To make a demand grow or vary by season, press the calendar beside it.'),
    lines: heading(
      'Lines',
      'Lines with a reactance obey DC power flow. The others carry whatever is asked of them.',
    ),
    diagram: 'Network',
    general: heading('General', 'What the case is called, and how far it looks ahead.'),
    horizon: 'Calendar and discounting',
    all: 'all',
    units: heading('Units', 'Labels only: no number is converted.'),
    risk: heading(
      'Risk',
      'A risk-averse plan weighs the worst outcomes of each stage more than their probability.',
    ),
    riskAverse: 'Plan with risk aversion (CVaR)',
    hints: {
      stages: 'Periods to plan, such as months.',
      reportStages: 'Costs and charts cover these. Later stages only keep the reservoirs from ending empty.',
      firstSeason: 'The season of stage 1. Past inflows stay as far from normal as they are.',
      firstDate: 'Past inflows stay as far from normal as they are, and spells keep their dates.',
      firstYear: 'The year of stage 1, for dates on charts and tables. It changes no result.',
      hoursPerStage: 'Turns power into energy. A month has 730, a week 168 and a day 24.',
      discountRate: 'Per stage.',
      volumePerFlow: 'Storage that one unit of flow fills in a stage. From m³/s to hm³ in a month: 2.628.',
      lambda: 'The rest of the weight goes to the mean.',
      alpha: 'How much of the tail counts as worst.',
    },
  },
  pt: {
    reset: (subject, was) => `Restaurar ${subject} para ${was}`,
    empty: 'vazio',
    everyStage: 'Todos os estágios',
    season: (number) => `Período ${number}`,
    plants: heading(
      'Usinas térmicas',
      'Uma usina lenta tem a geração fixada antes de se conhecer a afluência; uma flexível, depois.',
    ),
    addRenewable: 'Nova eólica ou solar',
    renewables: heading('Vento e sol', 'Sua energia é gratuita, e só é conhecida junto com a afluência.'),
    merit: {
      title: 'Ordem de mérito',
      note: 'Cada coluna é uma usina, da largura de sua capacidade média.',
      withCarbon: 'Os custos incluem o carbono.',
      cutOff: (count) =>
        `${count === 1 ? 'A usina mais cara passa' : `As ${count} usinas mais caras passam`} do topo.`,
      original: 'Antes das alterações',
      noFuel: 'Sem combustível',
      plant: 'Usina',
      fuel: 'Combustível',
      cost: 'Custo',
      capacity: (unit) => `Capacidade acumulada (${unit})`,
    },
    reservoirs: heading(
      'Hidrelétricas',
      'O que cada uma libera chega à de jusante no mesmo estágio. Um armazenamento pode ser digitado como 35%.',
    ),
    gauges: {
      ...heading(
        'Água no início',
        'O comprimento de cada faixa é a energia que o reservatório pode armazenar.',
      ),
      full: (share) => `${share} cheio`,
    },
    finalValue: {
      start: 'Valorar a água que sobra no fim',
      lead: (full) =>
        `Cada unidade de energia que falta, no fim, para encher uma faixa custa o valor dessa faixa. Cheio, o sistema guarda ${full}.`,
      upTo: 'Energia armazenada até',
      value: 'Valor',
    },
    carbon: {
      ...heading(
        'Carbono',
        'O preço de uma usina é seu custo, mais suas emissões vezes o preço do carbono. As emissões são uma coluna das térmicas.',
      ),
      emitted: 'Emissão',
      perTonne: (money) => (money ? `${money}/t` : 'por tonelada'),
    },
    network: heading('Demanda e rede', 'Onde a energia é consumida e como chega lá.'),
    buses: heading(
      'Barras',
      'Para fazer uma demanda crescer ou variar por período, use o calendário ao lado dela.',
    ),
    lines: heading(
      'Linhas',
      'Linhas com reatância seguem o fluxo de potência CC. Nas demais, o fluxo é livre até a capacidade.',
    ),
    diagram: 'Rede',
    general: heading('Geral', 'O nome do caso e o horizonte de planejamento.'),
    horizon: 'Calendário e desconto',
    all: 'todos',
    units: heading('Unidades', 'Apenas rótulos: nenhum número é convertido.'),
    risk: heading(
      'Risco',
      'Um plano avesso ao risco dá aos piores resultados de cada estágio mais peso que sua probabilidade.',
    ),
    riskAverse: 'Planejar com aversão ao risco (CVaR)',
    hints: {
      stages: 'Períodos a planejar, como meses.',
      reportStages:
        'Custos e gráficos cobrem estes. Os seguintes só evitam que os reservatórios terminem vazios.',
      firstSeason: 'O período do estágio 1. As afluências passadas mantêm sua proporção da média.',
      firstDate: 'As afluências passadas mantêm sua proporção da média, e os intervalos mantêm suas datas.',
      firstYear: 'O ano do estágio 1, para as datas de gráficos e tabelas. Não altera resultados.',
      hoursPerStage: 'Converte potência em energia. Um mês tem 730, uma semana 168 e um dia 24.',
      discountRate: 'Por estágio.',
      volumePerFlow:
        'Volume que uma unidade de vazão enche em um estágio. De m³/s para hm³ em um mês: 2,628.',
      lambda: 'O restante do peso vai para a média.',
      alpha: 'Quanto da cauda conta como pior.',
    },
  },
});
