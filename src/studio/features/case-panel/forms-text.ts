import { defineText } from '../../kit/words';

export const text = defineText({
  en: {
    start: {
      title: 'Where do we start from?',
      seasons: { month: 'Month', week: 'Week', day: 'Day', season: 'Season' },
      year: 'Year',
      noYear: 'none',
      reservoir: 'Reservoir',
      all: 'All',
      mixed: 'mixed',
      full: '% full',
      inflow: 'Recent inflow, % of normal',
      normal: 'Normal is the model’s mean for the stages just before the start.',
      noMemory: 'This case’s inflows don’t depend on past ones, so there is no recent inflow to set.',
      dated:
        'Outages and other spells keep their dates. Growth, and values by stage, count from the new start.',
      otherPeriod:
        'Costs of different periods are not compared. To price edits from this start, keep it as a scenario and make that the baseline.',
      apply: 'Apply',
    },
    add: {
      plant: 'Add a plant',
      line: 'Add a line',
      kind: 'Kind of plant',
      kinds: { thermals: 'Thermal', renewables: 'Wind or sun' },
      meanOutput: 'Mean output',
      noFuel: 'None',
      noReactance: 'none',
      inService: 'In service from',
      atOnce: 'The start',
      slow: 'Slow: dispatched before the inflow is known',
      notes: {
        thermals: 'The cost is that of running it. What it costs to build is not counted.',
        renewables: 'Its output is steady and free. Give it seasons or uncertainty under Edit case.',
        lines:
          'With no reactance, its flow is controlled, as an HVDC link’s is. With one, it obeys DC power flow.',
      },
      retired: (name: string) => `Name: ${name} belonged to one that was deleted. Choose another`,
      submit: 'Add',
    },
  },
  pt: {
    start: {
      title: 'De onde partimos?',
      seasons: { month: 'Mês', week: 'Semana', day: 'Dia', season: 'Período' },
      year: 'Ano',
      noYear: 'nenhum',
      reservoir: 'Reservatório',
      all: 'Todos',
      mixed: 'vários',
      full: '% do volume útil',
      inflow: 'Afluência recente, % da média',
      normal: 'A média é a do modelo para os estágios logo antes do início.',
      noMemory: 'As afluências deste caso não dependem das passadas, e não há afluência recente a definir.',
      dated:
        'Paradas e outros intervalos mantêm suas datas. O crescimento e os valores por estágio contam do novo início.',
      otherPeriod:
        'Custos de períodos diferentes não são comparados. Para avaliar alterações a partir daqui, guarde este início como cenário e torne-o a referência.',
      apply: 'Aplicar',
    },
    add: {
      plant: 'Nova usina',
      line: 'Nova linha',
      kind: 'Tipo de usina',
      kinds: { thermals: 'Térmica', renewables: 'Eólica ou solar' },
      meanOutput: 'Geração média',
      noFuel: 'Nenhum',
      noReactance: 'nenhuma',
      inService: 'Em operação desde',
      atOnce: 'O início',
      slow: 'Lenta: despachada antes de se conhecer a afluência',
      notes: {
        thermals: 'O custo é o de operá-la. O de construí-la não entra na conta.',
        renewables: 'Sua geração é constante e gratuita. Dê-lhe sazonalidade ou incerteza em Editar caso.',
        lines:
          'Sem reatância, seu fluxo é controlado, como o de um elo HVDC. Com ela, segue o fluxo de potência CC.',
      },
      retired: (name) => `Nome: ${name} pertencia a uma que foi excluída. Escolha outro`,
      submit: 'Adicionar',
    },
  },
});
