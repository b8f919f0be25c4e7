import { defineText } from '../../../kit/words';

export const text = defineText({
  en: {
    overTime: 'Change over time',
    change: 'What happens',
    changes: {
      from: 'In service from a date',
      until: 'In service until a date',
      out: 'Out for a spell',
      growth: 'Grows steadily',
      value: 'Another value for a spell',
    },
    field: 'Field',
    from: 'From',
    until: 'Up to and including',
    yearly: 'Growth, % a year',
    byStage: 'Growth, % a stage',
    value: 'Value',
    apply: 'Apply',
    growthNote: (yearly: boolean) =>
      `The first ${yearly ? 'year' : 'stage'} stays as it is, and each later one rises from the present values.`,
    out: (name: string, spell: string) => `${name} is out of service: ${spell}`,
    putBack: 'Put back in service',
    unchanged: 'The case already has these values.',
    tooLow: 'Growth: must be above −100%',
  },
  pt: {
    overTime: 'Mudar no tempo',
    change: 'O que acontece',
    changes: {
      from: 'Em operação a partir de uma data',
      until: 'Em operação até uma data',
      out: 'Fora por um período',
      growth: 'Cresce a uma taxa fixa',
      value: 'Outro valor por um período',
    },
    field: 'Campo',
    from: 'De',
    until: 'Até, inclusive',
    yearly: 'Crescimento, % ao ano',
    byStage: 'Crescimento, % por estágio',
    value: 'Valor',
    apply: 'Aplicar',
    growthNote: (yearly) =>
      `O primeiro ${yearly ? 'ano' : 'estágio'} fica como está, e cada um dos seguintes sobe a partir dos valores atuais.`,
    out: (name, spell) => `${name} está fora de operação: ${spell}`,
    putBack: 'Voltar a operar',
    unchanged: 'O caso já tem esses valores.',
    tooLow: 'Crescimento: deve ser maior que −100%',
  },
});
