import { defineText } from '../../../kit/words';

export const narrationText = defineText({
  en: {
    starts: (storage: string, inflow: string) => `It starts with ${storage} and gets an inflow of ${inflow}.`,
    retries: (storage: string, inflow: string) => `From ${storage}, what if the inflow is ${inflow}?`,
    bound: (power: string) => `It has ${power} committed.`,
    blind: 'With no cut yet, stored water is worth nothing.',
    operates: (hydro: string, thermal: string, cost: string, storage: string) =>
      `It runs ${hydro} of hydro and ${thermal} of thermal, for ${cost}, and stores ${storage}.`,
    operatesDry: (thermal: string, cost: string) => `It runs ${thermal} of thermal, for ${cost}.`,
    commitsNext: (power: string) => `It commits ${power} for the next stage.`,
    commitsFirst: (power: string) => `Before any inflow is known, it commits ${power} for the first stage.`,
    nothingToCommit: 'There is no first-stage plant to commit.',
    allAtOnce: (storage: string, openings: number, power: string) =>
      `From ${storage}, one LP weighs all ${openings} inflows, and commits ${power} whichever comes.`,
    thenComes: (inflow: string) => `Then ${inflow} comes.`,
    worth: (cost: string) => `From here on it costs ${cost}.`,
    saves: (cost: string, water: string, saving: string) =>
      `From here on it costs ${cost}, and one more ${water} would save ${saving}.`,
    unit: 'unit',
    inReservoir: (water: string, name: string) => `${water} in ${name}`,
    averaged: 'Averaging the next stage’s costs and slopes gives a cut.',
    taken: 'The next stage’s cost and slope give a cut.',
    lifts: (cost: string, before: string) =>
      `Where the forward pass left it, the future costs at least ${cost}, and not ${before} as this stage believed.`,
    repeats: (cost: string) =>
      `It says ${cost} where the forward pass left it, which this stage knew already, so it is dropped.`,
    below: (bound: string, optimum: string) =>
      `With the cuts so far, no policy can cost less than ${bound}. The optimum is ${optimum}, so there is more to learn.`,
    met: (bound: string) =>
      `It has reached the optimum, ${bound}. The cuts know all that matters, and training is done.`,
    ends: 'The replay ends here.',
  },
  pt: {
    starts: (storage, inflow) => `Começa com ${storage} e recebe uma afluência de ${inflow}.`,
    retries: (storage, inflow) => `Partindo de ${storage}, e se a afluência for ${inflow}?`,
    bound: (power) => `Tem ${power} comprometidos.`,
    blind: 'Ainda sem cortes, a água guardada não vale nada.',
    operates: (hydro, thermal, cost, storage) =>
      `Gera ${hydro} de hidro e ${thermal} de térmicas, por ${cost}, e guarda ${storage}.`,
    operatesDry: (thermal, cost) => `Gera ${thermal} de térmicas, por ${cost}.`,
    commitsNext: (power) => `Compromete ${power} para o estágio seguinte.`,
    commitsFirst: (power) =>
      `Antes de conhecer qualquer afluência, compromete ${power} para o primeiro estágio.`,
    nothingToCommit: 'Não há usina de primeiro estágio para comprometer.',
    allAtOnce: (storage, openings, power) =>
      `Partindo de ${storage}, um só PL pesa as ${openings} afluências e compromete ${power}, venha a que vier.`,
    thenComes: (inflow) => `Então vem ${inflow}.`,
    worth: (cost) => `Daqui em diante custa ${cost}.`,
    saves: (cost, water, saving) => `Daqui em diante custa ${cost}, e 1 ${water} a mais pouparia ${saving}.`,
    unit: 'unidade',
    inReservoir: (water, name) => `${water} em ${name}`,
    averaged: 'A média dos custos e das inclinações do estágio seguinte dá um corte.',
    taken: 'O custo e a inclinação do estágio seguinte dão um corte.',
    lifts: (cost, before) =>
      `No ponto deixado pela ida, o futuro custa pelo menos ${cost}, e não ${before} como este estágio pensava.`,
    repeats: (cost) =>
      `Ele dá ${cost} no ponto deixado pela ida, o que este estágio já sabia, e por isso é descartado.`,
    below: (bound, optimum) =>
      `Com os cortes até aqui, nenhuma política custa menos que ${bound}. O ótimo é ${optimum}: ainda há o que aprender.`,
    met: (bound) => `Chegou ao ótimo, ${bound}. Os cortes sabem tudo o que importa, e o treino terminou.`,
    ends: 'A reprodução termina aqui.',
  },
});
