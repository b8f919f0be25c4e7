import { defineScreen } from '../../kit/define-screen';

const learn = (order: number) => ({ nav: { group: 'learn', order }, runBar: false }) as const;

export default [
  defineScreen({
    ...learn(1),
    path: 'learn/lesson',
    title: { en: 'Lesson', pt: 'Aula' },
    casePanel: false,
    ownCase: true,
    load: async () => (await import('./lesson/Lesson')).Lesson,
  }),
  defineScreen({
    ...learn(2),
    path: 'learn/play',
    title: { en: 'Play operator', pt: 'Seja o operador' },
    casePanel: false,
    load: async () => (await import('./game/GameScreen')).GameScreen,
  }),
  defineScreen({
    ...learn(3),
    path: 'learn/tree',
    title: { en: 'Scenario tree', pt: 'Árvore de cenários' },
    casePanel: true,
    load: async () => (await import('./tree/TreeScreen')).TreeScreen,
  }),
  defineScreen({
    ...learn(4),
    path: 'learn/steps',
    title: { en: 'Step-through', pt: 'Passo a passo' },
    casePanel: true,
    load: async () => (await import('./steps/StepsScreen')).StepsScreen,
  }),
  defineScreen({
    ...learn(5),
    path: 'learn/future',
    title: { en: 'Future cost', pt: 'Custo futuro' },
    casePanel: true,
    load: async () => (await import('./future/FutureScreen')).FutureScreen,
  }),
  defineScreen({
    ...learn(6),
    path: 'learn/exercises',
    title: { en: 'Exercises', pt: 'Exercícios' },
    casePanel: true,
    // A slider would set another exercise than the teacher's, and the key is for the teacher alone.
    embedded: { withoutSliders: true, route: (route) => route.replace(/^(learn\/exercises)\/key\b.*/, '$1') },
    load: async () => (await import('./exercises/ExercisesScreen')).ExercisesScreen,
  }),
];
