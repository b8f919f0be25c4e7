import { defineText } from '../i18n';

export const settingsText = defineText({
  en: {
    title: 'Run settings',
    done: 'Done',
    method: 'Method',
    methodHints: {
      hd: 'Trains and simulates the planning policy alone.',
      'dh-two-stage':
        'The consistent policy solves all of a stage’s openings in one large problem. The slowest.',
      'dh-augmented':
        'The consistent policy commits a stage ahead, with one state for each first-stage plant.',
      'dh-aggregated':
        'The consistent policy commits a stage ahead, with one state for each bus. The fastest.',
    },
    paths: 'Paths to simulate',
    pathsHint: '0 skips the simulation. Empty means all of them.',
    all: 'all',
    seed: 'Seed',
    seedHint: 'The same seed gives the same result.',
    solver: 'Solver',
    solvers: { auto: 'Fast path, then HiGHS', highs: 'HiGHS only' },
    lanes: 'Lanes',
    lanesHint: 'Passes of one training that run side by side.',
    stopping: 'Training stops at the first of',
    iterations: 'Iteration limit',
    timeLimit: 'Time limit',
    gapTarget: 'Distance between bounds',
    none: 'none',
    stabilityRule: 'The bound and the cost have settled (the dissertation’s rule)',
    firstIterations: 'Iterations before the first check',
    stepIterations: 'Iterations between checks',
    checkPaths: 'Paths in each check',
    boundRise: 'Largest rise of the bound',
    significance: 'Level of the t-test',
  },
  pt: {
    title: 'Ajustes da execução',
    done: 'Pronto',
    method: 'Método',
    methodHints: {
      hd: 'Treina e simula apenas a política de planejamento.',
      'dh-two-stage':
        'A política consistente resolve todas as aberturas do estágio em um só problema grande. O mais lento.',
      'dh-augmented':
        'A política consistente decide um estágio antes, com um estado por usina de primeiro estágio.',
      'dh-aggregated':
        'A política consistente decide um estágio antes, com um estado por barra. O mais rápido.',
    },
    paths: 'Séries a simular',
    pathsHint: '0 pula a simulação. Vazio simula todas.',
    all: 'todas',
    seed: 'Semente',
    seedHint: 'A mesma semente dá o mesmo resultado.',
    solver: 'Solver',
    solvers: { auto: 'Via rápida, depois HiGHS', highs: 'Somente HiGHS' },
    lanes: 'Pistas',
    lanesHint: 'Passadas de um mesmo treino que correm lado a lado.',
    stopping: 'O treino para no que vier primeiro',
    iterations: 'Limite de iterações',
    timeLimit: 'Limite de tempo',
    gapTarget: 'Distância entre os limites',
    none: 'sem limite',
    stabilityRule: 'O limite e o custo se estabilizaram (regra da dissertação)',
    firstIterations: 'Iterações até o primeiro teste',
    stepIterations: 'Iterações entre testes',
    checkPaths: 'Séries em cada teste',
    boundRise: 'Maior alta do limite',
    significance: 'Nível do teste t',
  },
});
