import { defineText } from '../../../kit/words';
import { withArticle } from '../wording';

export const narrationText = defineText({
  en: {
    // Without a reservoir, `storage` is empty.
    starts: (storage: string, brought: string) =>
      storage ? `It starts with ${storage} and gets ${brought}.` : `It gets ${brought}.`,
    retries: (storage: string, brought: string) =>
      `${storage ? `From ${storage}, what` : 'What'} if it gets ${brought}?`,
    inflow: (flow: string) => `an inflow of ${flow}`,
    demand: (power: string) => `a demand of ${power}`,
    renewables: (power: string) => `${power} of renewables`,
    hydro: (power: string) => `${power} of hydro`,
    thermal: (power: string) => `${power} of thermal`,
    bound: (power: string) => `It has ${power} committed.`,
    blind: 'With no cut yet, stored water is worth nothing.',
    operates: (sources: string, cost: string, storage: string) =>
      `It runs ${sources}, for ${cost}${storage && `, and stores ${storage}`}.`,
    curtails: (power: string) => `It curtails ${power}.`,
    sheds: (power: string) => `The deficit is ${power}.`,
    powerFor: (power: string, stage: string) => `${power} for ${stage}`,
    commits: (commitments: string) => `It commits ${commitments}.`,
    commitsFirst: (commitments: string) => `Before anything is known, it commits ${commitments}.`,
    nothingToCommit: 'There is no slow plant to commit.',
    allAtOnce: (storage: string, openings: number, power: string) =>
      `${storage ? `From ${storage}, one` : 'One'} LP weighs ${openings === 2 ? 'both' : `all ${openings}`} openings${power && `, and commits ${power} whichever comes`}.`,
    thenGets: (brought: string) => `Then it gets ${brought}.`,
    worth: (cost: string) => `From here on it costs ${cost}.`,
    saves: (cost: string, water: string, saving: string) =>
      `From here on it costs ${cost}, and one more ${water} would save ${saving}.`,
    burdens: (cost: string, water: string, more: string) =>
      `From here on it costs ${cost}, and one more ${water} would add ${more}.`,
    unit: 'unit',
    inReservoir: (water: string, name: string) => `${water} in ${name}`,
    averaged: 'Averaging the next stage’s costs and slopes gives a cut.',
    weighed: 'Averaging the next stage’s costs and slopes, with extra weight on the costliest, gives a cut.',
    taken: 'The next stage’s cost and slope give a cut.',
    added: (isAverse: boolean) =>
      `The next stage’s duals are already weighted by ${isAverse ? 'chance and risk' : 'chance'}, so they are just added.`,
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
    starts: (storage, brought) =>
      storage ? `Começa com ${storage} e recebe ${brought}.` : `Recebe ${brought}.`,
    retries: (storage, brought) => `${storage ? `Partindo de ${storage}, e` : 'E'} se receber ${brought}?`,
    inflow: (flow) => `uma afluência de ${flow}`,
    demand: (power) => `uma demanda de ${power}`,
    renewables: (power) => `${power} de renováveis`,
    hydro: (power) => `${power} de hidro`,
    thermal: (power) => `${power} de térmicas`,
    bound: (power) => `Tem ${power} já fixados.`,
    blind: 'Ainda sem cortes, a água guardada não vale nada.',
    operates: (sources, cost, storage) =>
      `Gera ${sources}, por ${cost}${storage && `, e guarda ${storage}`}.`,
    curtails: (power) => `Deixa de aproveitar ${power}.`,
    sheds: (power) => `O déficit é de ${power}.`,
    powerFor: (power, stage) => `${power} para ${withArticle(stage)}`,
    commits: (commitments) => `Fixa ${commitments}.`,
    commitsFirst: (commitments) => `Antes de saber o que virá, fixa ${commitments}.`,
    nothingToCommit: 'Não há usina lenta a fixar.',
    allAtOnce: (storage, openings, power) =>
      `${storage ? `Partindo de ${storage}, um` : 'Um'} só PL considera as ${openings} aberturas${power && ` e fixa ${power}, venha a que vier`}.`,
    thenGets: (brought) => `Depois recebe ${brought}.`,
    worth: (cost) => `Daqui em diante custa ${cost}.`,
    saves: (cost, water, saving) => `Daqui em diante custa ${cost}, e 1 ${water} a mais pouparia ${saving}.`,
    burdens: (cost, water, more) => `Daqui em diante custa ${cost}, e 1 ${water} a mais custaria ${more}.`,
    unit: 'unidade',
    inReservoir: (water, name) => `${water} em ${name}`,
    averaged: 'A média dos custos e das inclinações do estágio seguinte dá um corte.',
    weighed:
      'A média dos custos e das inclinações do estágio seguinte, com mais peso nas aberturas mais caras, dá um corte.',
    taken: 'O custo e a inclinação do estágio seguinte dão um corte.',
    added: (isAverse) =>
      `Os duais do estágio seguinte já vêm ponderados ${isAverse ? 'por probabilidade e risco' : 'pela probabilidade'}: basta somá-los.`,
    lifts: (cost, before) =>
      `No ponto deixado pela passada progressiva, o futuro custa pelo menos ${cost}, e não ${before} como este estágio estimava.`,
    repeats: (cost) =>
      `Ele dá ${cost} no ponto deixado pela passada progressiva, o que este estágio já sabia, e por isso é descartado.`,
    below: (bound, optimum) =>
      `Com os cortes até aqui, nenhuma política custa menos que ${bound}. O ótimo é ${optimum}: ainda há o que aprender.`,
    met: (bound) => `Chegou ao ótimo, ${bound}. Os cortes já contêm tudo o que importa, e o treino terminou.`,
    ends: 'A reprodução termina aqui.',
  },
});
