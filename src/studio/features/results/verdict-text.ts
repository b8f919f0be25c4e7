import { defineText } from '../../kit/words/language';

export const verdictText = defineText({
  en: {
    exact: (paths: string) => `Every path of the tree (${paths}) was followed.`,
    sampled: (paths: string) => `Means of ${paths} sampled paths, with 95% intervals.`,
    sketched: (paths: string) => `The charts are a first sketch, from ${paths} paths.`,
    tooEarly: 'Too early to tell.',
    continueIt: 'Continue takes the run to a whole result.',
    optimal: 'Training has reached the optimum.',
    iterations: (count: string, one: boolean) => `${count} ${one ? 'iteration' : 'iterations'}`,
    cuts: (count: string, one: boolean) => `${count} ${one ? 'cut' : 'cuts'} per stage`,
    unfinished: (effort: string, distance?: string) =>
      `The intervals allow for what is left to learn after ${effort}${distance ? `, with the bounds ${distance} apart` : ''}.`,
  },
  pt: {
    exact: (paths) => `Todas as séries da árvore (${paths}) foram percorridas.`,
    sampled: (paths) => `Médias de ${paths} séries sorteadas, com intervalos de 95%.`,
    sketched: (paths) => `Os gráficos são um primeiro esboço, de ${paths} séries.`,
    tooEarly: 'Ainda é cedo para dizer.',
    continueIt: 'Use Continuar para chegar a um resultado completo.',
    optimal: 'O treino chegou ao ótimo.',
    iterations: (count, one) => `${count} ${one ? 'iteração' : 'iterações'}`,
    cuts: (count, one) => `${count} ${one ? 'corte' : 'cortes'} por estágio`,
    unfinished: (effort, distance) =>
      `Os intervalos levam em conta o que falta aprender após ${effort}${distance ? `, com os limites a ${distance} de distância` : ''}.`,
  },
});
