import { defineText } from '../../../kit/words';
import { HAND_LIMITS } from './variant';

const { buses, hydros, thermals, openings } = HAND_LIMITS;

export const text = defineText({
  en: {
    title: 'Exercises',
    lead: 'The last stage of this case, to work by hand. Each variant has other numbers.',
    view: 'View',
    views: { solve: 'Solve', handout: 'Handout', key: 'Key' },
    variant: 'Variant',
    variants: 'Variants',
    paperLead: 'List the variants, such as 1-30, or paste a column of student numbers.',
    badLink: 'This link’s variants can’t be read',
    mark: (mark: string) => `Case mark ${mark}`,
    onlyFor: (mark: string) =>
      `It fits only handouts marked ${mark}. Another mark means that the case was changed.`,
    data: 'Each variant’s data',
    storedIn: (hydro: string) => `Stored in ${hydro}`,
    inEveryVariant: 'In every variant',
    print: 'Print',
    student: 'Name',

    noExercises: 'This case gives no exercises',
    toGallery: 'Pick a case from the gallery',
    obstacles: {
      tooLarge: `It is too large to work by hand. Exercises take at most ${buses} buses with one line, ${hydros} reservoirs, ${thermals} thermal plants and ${openings} openings.`,
      memory: 'Its inflows depend on earlier ones (PAR), so a cut would need more than the storage.',
      finerTerms:
        'Its dispatch takes more than a merit order: it has load blocks, a cost on a line or on spill, a minimum outflow, a route for spill, or a target or value for the water left.',
      unbalanced: 'Its last stage can’t be balanced: the plants can’t meet the demand, or must exceed it.',
    },
    missing: {
      noReservoir: 'This case has no reservoir that can store water.',
      noSlowPlant: 'This case has no slow plant, so it has no gap.',
      certain: 'Nothing is uncertain in this case’s last stage, so that stage has no gap.',
      noOneGap:
        'There is no one answer here: a slow plant ties in price with another source, or fixing it leaves an opening unbalanced.',
    },

    facts: 'What the stage may bring',
    opening: 'Opening',
    chance: 'Chance',
    rain: 'Rain',
    wind: 'Wind',
    demand: 'Demand',
    deficit: 'Deficit',
    forecast: 'Forecast',
    lasts: (hours: string) =>
      `This is the last stage, and it lasts ${hours} h. Water left over is worth nothing.`,
    yields: (hydro: string, water: string, energy: string, most: string) =>
      `${hydro} makes ${energy} from ${water}, and can turbine ${most}.`,
    passesOn: (hydro: string, next: string) =>
      `What ${hydro} turbines or spills reaches ${next} in the same stage.`,
    keeps: (hydro: string, least: string) => `${hydro} must end with at least ${least}.`,
    mustRun: (plant: string, least: string) => `${plant} must give at least ${least}.`,
    tier: (bus: string, share: string, price: string) =>
      `Up to ${share} of the demand${bus && ` at ${bus}`} can be cut at ${price}.`,
    plainMeans: 'Leave risk aversion out.',
    decimals: 'Give answers to two decimals.',

    titles: { waterValue: 'The water value', cut: 'The cut', gap: 'The gap' },
    tasks: {
      waterValue: (opening: number, energy: string) =>
        `Opening ${opening} has come, and every plant can still be dispatched. What is the least that the stage can cost? And what would a little more stored water save, per ${energy} that it can make on its way down?`,
      cut: (cut: string) =>
        `Do the same for every opening. Then find the cut that this stage hands to the one before, made at the storage shown: ${cut}.`,
      gap: 'Now the slow plants are set first, as would be best for the forecast: the mean of the openings. The rest adapts to the opening that comes. By how much does the stage’s expected cost rise?',
    },
    futureCost: 'future cost',
    storage: 'storage',
    asks: {
      cost: 'Cost',
      waterValue: 'Water value',
      expectedCost: 'Expected cost',
      slope: 'Slope',
      intercept: 'Intercept',
      slowOutput: 'Slow output',
      gap: 'Gap',
    },
    check: 'Check',
    hint: 'Hint',
    hints: {
      waterValue:
        'Free energy goes first: the stored water and the rain, as far as turbines and lines allow. Plants cover the rest, cheapest first. Which plant would more water turn down?',
      cut: 'Weigh the openings’ costs by their chances, and also what one more unit of storage saves in each. The cut passes through the expected cost at this storage, and falls by the mean saving with each unit more.',
      gap: 'Dispatch once for the mean opening, and note what the slow plants give. Then dispatch each opening with that output fixed and paid for, needed or not.',
    },
    verdicts: {
      right: 'Right.',
      near: 'Close. Check the sums, and keep two decimals.',
      wrong: 'Not yet. Try the hint.',
      empty: 'Type a number.',
      notANumber: 'That is not a number. Write it as 12.5, 12,5 or 25/2.',
      otherUnit: 'Give it in the unit that the question names.',
      perVolume:
        'That is per unit of water. Divide it by the energy that the unit can make, in every plant on its way.',
      valueSign: 'Mind the sign: a water value is a saving, so it is positive.',
      slopeSign: 'Mind the sign: more water lowers the cost, so the slope is negative.',
      gapSign: 'Mind the sign: deciding first can only cost more.',
      oneRate: 'Each plant is paid its own price, not one price for all.',
      wrongPlant:
        'That is a plant’s price. Which plant would more water turn down, if any, and by how much energy?',
      notAveraged: 'That is the sum. Weigh each opening by its chance.',
      notWeighted: 'The openings are not equally likely: weigh each by its chance.',
      oneOpening: 'That is one opening alone. A cut averages them all.',
      notShifted: 'That is the cut’s height at this storage. The intercept is its height at zero storage.',
      shiftedDown: 'Mind the sign: towards zero storage the cut rises.',
      notForecast: 'The slow plants don’t know the opening. Dispatch once, for the mean.',
      notSubtracted: 'That is the new expected cost. Subtract the one in which every plant waits.',
      againstForecast: 'Subtract the expected cost over the openings, not the cost of the forecast.',
    },

    solution: 'Worked solution',
    dispatch: (unit: string) => `Cheapest first, in ${unit}`,
    committedDispatch: (unit: string) => `With the slow plants as on the forecast, in ${unit}`,
    replaces: (water: string, hydro: string, what: string, saved: string) =>
      `An extra ${water} in ${hydro} replaces ${what}, and so saves ${saved}.`,
    perEnergy: (energy: string, value: string) => `It can make ${energy}, so the water value is ${value}.`,
    saving: 'Saving',
    energyOf: (energy: string, source: string) => `${energy} of ${source}`,
    useless: (hydro: string) => `More water in ${hydro} could replace no fuel, so its value is 0.`,
    slowFirst: 'With the slow plants set first',
    allWait: 'With every plant waiting',
  },
  pt: {
    title: 'Exercícios',
    lead: 'O último estágio do caso, à mão. Cada variante tem outros números.',
    view: 'Exibição',
    views: { solve: 'Resolver', handout: 'Lista', key: 'Gabarito' },
    variant: 'Variante',
    variants: 'Variantes',
    paperLead: 'Liste as variantes, como 1-30, ou cole uma coluna de números de matrícula.',
    badLink: 'Não foi possível ler as variantes deste link',
    mark: (mark) => `Código do caso ${mark}`,
    onlyFor: (mark) =>
      `Vale só para as listas de código ${mark}. Outro código indica que o caso foi alterado.`,
    data: 'Os dados de cada variante',
    storedIn: (hydro) => `Armazenado em ${hydro}`,
    inEveryVariant: 'Em todas as variantes',
    print: 'Imprimir',
    student: 'Nome',

    noExercises: 'Este caso não gera exercícios',
    toGallery: 'Escolha um caso da galeria',
    obstacles: {
      tooLarge: `Ele é grande demais para resolver à mão. Os exercícios aceitam no máximo ${buses} barras com uma linha, ${hydros} reservatórios, ${thermals} térmicas e ${openings} aberturas.`,
      memory:
        'Suas afluências dependem das anteriores (PAR), e um corte precisaria de mais que o armazenamento.',
      finerTerms:
        'Seu despacho exige mais que uma ordem de mérito: há patamares de carga, custo de linha ou de vertimento, defluência mínima, destino próprio do vertimento, ou meta ou valor para a água que sobra.',
      unbalanced:
        'Seu último estágio não fecha o balanço: as usinas não atendem à demanda, ou são obrigadas a excedê-la.',
    },
    missing: {
      noReservoir: 'Este caso não tem reservatório capaz de guardar água.',
      noSlowPlant: 'Este caso não tem usina lenta, portanto não tem gap.',
      certain: 'Nada é incerto no último estágio deste caso, portanto ele não tem gap.',
      noOneGap:
        'Aqui não há resposta única: uma usina lenta empata em preço com outra fonte, ou fixá-la deixa uma abertura sem balanço.',
    },

    facts: 'O que o estágio pode trazer',
    opening: 'Abertura',
    chance: 'Probabilidade',
    rain: 'Chuva',
    wind: 'Vento',
    demand: 'Demanda',
    deficit: 'Déficit',
    forecast: 'Previsão',
    lasts: (hours) => `Este é o último estágio, e dura ${hours} h. A água que sobrar não vale nada.`,
    yields: (hydro, water, energy, most) =>
      `${hydro} gera ${energy} com ${water}, e pode turbinar até ${most}.`,
    passesOn: (hydro, next) => `O que ${hydro} turbina ou verte chega a ${next} no mesmo estágio.`,
    keeps: (hydro, least) => `${hydro} precisa terminar com pelo menos ${least}.`,
    mustRun: (plant, least) => `${plant} precisa gerar pelo menos ${least}.`,
    tier: (bus, share, price) => `Até ${share} da demanda${bus && ` de ${bus}`} pode ser cortada a ${price}.`,
    plainMeans: 'Ignore a aversão ao risco.',
    decimals: 'Responda com duas casas decimais.',

    titles: { waterValue: 'O valor da água', cut: 'O corte', gap: 'O gap' },
    tasks: {
      waterValue: (opening, energy) =>
        `Saiu a abertura ${opening}, e todas as usinas ainda podem ser despachadas. Qual é o menor custo possível do estágio? E quanto pouparia um pouco mais de água armazenada, por ${energy} que ela pode gerar rio abaixo?`,
      cut: (cut) =>
        `Faça o mesmo para cada abertura. Depois ache o corte que este estágio entrega ao anterior, feito no armazenamento mostrado: ${cut}.`,
      gap: 'Agora as usinas lentas são fixadas antes, no que seria melhor para a previsão: a média das aberturas. O resto se ajusta à abertura que sair. Quanto sobe o custo esperado do estágio?',
    },
    futureCost: 'custo futuro',
    storage: 'armazenamento',
    asks: {
      cost: 'Custo',
      waterValue: 'Valor da água',
      expectedCost: 'Custo esperado',
      slope: 'Inclinação',
      intercept: 'Intercepto',
      slowOutput: 'Geração das lentas',
      gap: 'Gap',
    },
    check: 'Conferir',
    hint: 'Dica',
    hints: {
      waterValue:
        'Primeiro entra a energia sem custo: a água guardada e a chuva, até onde turbinas e linhas deixam. As térmicas cobrem o resto, a partir da mais barata. Qual delas geraria menos com mais água?',
      cut: 'Pondere os custos das aberturas pelas probabilidades, e também o que uma unidade a mais de armazenamento poupa em cada uma. O corte passa pelo custo esperado neste armazenamento, e cai a economia média a cada unidade a mais.',
      gap: 'Despache uma vez para a abertura média e anote quanto geram as usinas lentas. Depois despache cada abertura com essa geração fixada e paga, seja ela necessária ou não.',
    },
    verdicts: {
      right: 'Certo.',
      near: 'Quase. Confira as contas e mantenha duas casas decimais.',
      wrong: 'Ainda não. Veja a dica.',
      empty: 'Digite um número.',
      notANumber: 'Isso não é um número. Escreva como 12,5, 12.5 ou 25/2.',
      otherUnit: 'Responda na unidade que a pergunta indica.',
      perVolume:
        'Isso é por unidade de água. Divida pela energia que ela pode gerar, em todas as usinas do caminho.',
      valueSign: 'Atenção ao sinal: o valor da água é uma economia, portanto é positivo.',
      slopeSign: 'Atenção ao sinal: mais água reduz o custo, portanto a inclinação é negativa.',
      gapSign: 'Atenção ao sinal: decidir antes só pode custar mais.',
      oneRate: 'Cada térmica tem seu próprio preço, e não um preço para todas.',
      wrongPlant:
        'Esse é o preço de uma térmica. Com mais água, alguma geraria menos? Qual, e quanta energia a menos?',
      notAveraged: 'Essa é a soma. Pondere cada abertura pela sua probabilidade.',
      notWeighted: 'As aberturas não são igualmente prováveis: pondere cada uma pela sua probabilidade.',
      oneOpening: 'Isso é uma abertura só. O corte faz a média de todas.',
      notShifted:
        'Essa é a altura do corte neste armazenamento. O intercepto é a altura com armazenamento zero.',
      shiftedDown: 'Atenção ao sinal: quanto menor o armazenamento, mais alto o corte.',
      notForecast: 'As usinas lentas não conhecem a abertura. Despache uma vez só, para a média.',
      notSubtracted:
        'Esse é o novo custo esperado. Subtraia aquele em que todas as usinas são decididas depois.',
      againstForecast: 'Subtraia o custo esperado das aberturas, e não o custo da previsão.',
    },

    solution: 'Resolução',
    dispatch: (unit) => `Por ordem de mérito, em ${unit}`,
    committedDispatch: (unit) => `Com as usinas lentas como na previsão, em ${unit}`,
    replaces: (water, hydro, what, saved) =>
      `Mais ${water} em ${hydro} substitui ${what}, e assim poupa ${saved}.`,
    perEnergy: (energy, value) => `Essa água pode gerar ${energy}, então seu valor é ${value}.`,
    saving: 'Economia',
    energyOf: (energy, source) => `${energy} de ${source}`,
    useless: (hydro) => `Mais água em ${hydro} não substituiria combustível algum, então seu valor é 0.`,
    slowFirst: 'Com as lentas fixadas antes',
    allWait: 'Com todas decididas depois',
  },
});
