import { defineText } from '../../../kit/words';

export const text = defineText({
  en: {
    title: 'Future cost',
    lead: 'What the later stages will cost, against the water left for them.',
    stage: 'The future after',
    reservoir: 'Reservoir',
    iterations: 'Iterations',
    exact: 'Exact',
    known: 'Highest cut',
    trials: 'Trial points',
    byCuts: 'By the cuts',
    offSlice:
      'The rest of the state is held as in the latest trial. Hollow points were tried with other values of it.',
    summary: (cuts: number, iterations: number) =>
      `${iterations === 1 ? '1 iteration has' : `${iterations} iterations have`} left ${cuts === 1 ? '1 cut' : `${cuts} cuts`} here.`,
    exactAtTrial: (storage: string, cost: string) =>
      `At the latest trial point, ${storage}, the estimate is the exact future cost, ${cost}.`,
    shortAtTrial: (storage: string, known: string, exact: string) =>
      `At the latest trial point, ${storage}, the estimate is ${known}, and the truth is ${exact}.`,
    onlyWhereItGoes:
      'The water value is the curve’s slope, per unit of energy: what more stored water saves, in this stage’s money, over the energy that it can make on its way down. SDDP builds the curve from below, and its cuts need to be right only where the policy goes.',
    prepaid:
      'A stage pays for the commitment that it makes, so the curve leaves that fuel out. The map adds it back, to compare commitments.',
    map: (name: string) => `Commitment ${name}`,
    commitment: 'Commitment',
    best: 'Best',
    bestByCuts: 'Best by the cuts',
    futureCost: 'the future cost',
    contours: (cost: string, unit: string) =>
      `Shades and numbers: ${cost} with the committed fuel${unit && `, in ${unit}`}.`,
  },
  pt: {
    title: 'Custo futuro',
    lead: 'Quanto custarão os estágios seguintes, conforme a água deixada para eles.',
    stage: 'O futuro após',
    reservoir: 'Reservatório',
    iterations: 'Iterações',
    exact: 'Exato',
    known: 'Corte mais alto',
    trials: 'Pontos visitados',
    byCuts: 'Pelos cortes',
    offSlice:
      'O resto do estado fica como na última visita. Os pontos vazados foram visitados com outros valores dele.',
    summary: (cuts, iterations) =>
      `${iterations === 1 ? '1 iteração deixou' : `${iterations} iterações deixaram`} ${cuts === 1 ? '1 corte' : `${cuts} cortes`} aqui.`,
    exactAtTrial: (storage, cost) =>
      `No último ponto visitado, ${storage}, a estimativa é o custo futuro exato, ${cost}.`,
    shortAtTrial: (storage, known, exact) =>
      `No último ponto visitado, ${storage}, a estimativa é ${known}, e o valor exato é ${exact}.`,
    onlyWhereItGoes:
      'O valor da água é a inclinação da curva, por unidade de energia: o que mais água guardada poupa, em valor deste estágio, dividido pela energia que ela pode gerar rio abaixo. A PDDE constrói a curva por baixo, e seus cortes só precisam ser exatos por onde a política passa.',
    prepaid:
      'Cada estágio já paga pela geração que fixa, por isso a curva não inclui esse combustível. O mapa o inclui, para que as escolhas sejam comparáveis.',
    map: (name) => `Geração fixada: ${name}`,
    commitment: 'Geração fixada',
    best: 'Melhor',
    bestByCuts: 'Melhor pelos cortes',
    futureCost: 'o custo futuro',
    contours: (cost, unit) =>
      `Tons e números: ${cost} com o combustível da geração fixada${unit && `, em ${unit}`}.`,
  },
});
