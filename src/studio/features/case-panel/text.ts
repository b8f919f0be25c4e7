import type { Case } from '../../../engine';
import { defineText } from '../../kit/words';

type Noun = [one: string, many: string];

function summary({ horizon, buses, hydros = [], thermals }: Case, locale: string, nouns: Noun[]): string {
  return [horizon.stages, buses.length, hydros.length, thermals.length]
    .map((count, index) =>
      `${count.toLocaleString(locale)} ${nouns[index][count === 1 ? 0 : 1]}`.replaceAll(' ', '\u00a0'),
    )
    .join(', ');
}

export const text = defineText({
  en: {
    case: 'Case',
    bundled: 'Bundled cases',
    shortNames: { example: 'Example', brazil: 'Brazil' },
    myCases: 'My cases',
    summary: (theCase: Case) =>
      summary(theCase, 'en', [
        ['stage', 'stages'],
        ['bus', 'buses'],
        ['reservoir', 'reservoirs'],
        ['thermal plant', 'thermal plants'],
      ]),
    edit: 'Edit',
    share: 'Share link',
    saved: 'Saved',
    savedHere: 'Saved in this browser as you go',
    notSaved: 'Not saved',
    mayBeCleared: 'The browser may erase it.',
    backUp: 'Back up',
    whatIf: 'What if',
    undo: 'Undo',
    redo: 'Redo',
    costByFuel: 'Cost by fuel',
    costByPlant: 'Cost by plant',
    firstStage: 'First stage',
    isFirstStage: (name: string) => `${name} is first-stage`,
    someFirstStage: (some: number, all: number) => `${some} of ${all} plants`,
    showMore: 'Show more',
    nameFuels: 'Give the other plants a fuel to move them together.',
    system: 'System',
    risk: 'Risk aversion',
    changes: 'Your changes',
    reset: (change: string) => `Reset: ${change}`,
    resetAll: 'Reset all',
    cannotReset: 'That can’t be reset on its own.',
    moreChanges: (count: number) => `${count} more`,
  },
  pt: {
    case: 'Caso',
    bundled: 'Casos incluídos',
    shortNames: { example: 'Exemplo', brazil: 'Brasil' },
    myCases: 'Meus casos',
    summary: (theCase) =>
      summary(theCase, 'pt', [
        ['estágio', 'estágios'],
        ['barra', 'barras'],
        ['hidrelétrica', 'hidrelétricas'],
        ['térmica', 'térmicas'],
      ]),
    edit: 'Editar',
    share: 'Compartilhar',
    saved: 'Salvo',
    savedHere: 'Salvo neste navegador a cada alteração',
    notSaved: 'Não salvo',
    mayBeCleared: 'O navegador pode apagá-lo.',
    backUp: 'Fazer backup',
    whatIf: 'E se',
    undo: 'Desfazer',
    redo: 'Refazer',
    costByFuel: 'Custo por combustível',
    costByPlant: 'Custo por usina',
    firstStage: '1º estágio',
    isFirstStage: (name) => `${name} é de primeiro estágio`,
    someFirstStage: (some, all) => `${some} de ${all} usinas`,
    showMore: 'Mostrar mais',
    nameFuels: 'Dê um combustível às outras usinas para movê-las juntas.',
    system: 'Sistema',
    risk: 'Aversão ao risco',
    changes: 'Suas alterações',
    reset: (change) => `Restaurar: ${change}`,
    resetAll: 'Restaurar tudo',
    cannotReset: 'Isso não pode ser restaurado sozinho.',
    moreChanges: (count) => `Mais ${count}`,
  },
});
