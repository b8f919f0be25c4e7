import { defineText } from '../../kit/words';

export const text = defineText({
  en: {
    scenarios: 'Scenarios',
    keep: 'Keep as a scenario',
    kept: 'Kept as a scenario. The case is back at the baseline, ready for the next.',
    sideBySide: 'Side by side',
    baseline: 'baseline',
    leftOut: 'not compared',
    options: (name: string) => `Options for ${name}`,
    name: 'Name',
    isCompared: 'Show side by side',
    isBaseline: 'Use as the baseline',
    delete: 'Delete',
    bringBack: (count: number) =>
      count === 1 ? 'Bring back the deleted scenario' : `Bring back the last of ${count} deleted`,
  },
  pt: {
    scenarios: 'Cenários',
    keep: 'Guardar como cenário',
    kept: 'Guardado como cenário. O caso voltou à referência, pronto para o próximo.',
    sideBySide: 'Lado a lado',
    baseline: 'referência',
    leftOut: 'fora da comparação',
    options: (name) => `Opções de ${name}`,
    name: 'Nome',
    isCompared: 'Mostrar lado a lado',
    isBaseline: 'Usar como referência',
    delete: 'Excluir',
    bringBack: (count) =>
      count === 1 ? 'Recuperar o cenário excluído' : `Recuperar o último de ${count} excluídos`,
  },
});
