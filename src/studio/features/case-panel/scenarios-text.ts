import { defineText } from '../../kit/words';

export const text = defineText({
  en: {
    scenarios: 'Scenarios',
    keep: 'Keep as a scenario',
    unnamed: 'Scenario',
    sideBySide: 'Side by side',
    baseline: 'baseline',
    leftOut: 'not compared',
    options: (name: string) => `Options for ${name}`,
    name: 'Name',
    isCompared: 'Show side by side',
    isBaseline: 'Use as the baseline',
    delete: 'Delete',
    bringBack: 'Bring back the deleted scenario',
  },
  pt: {
    scenarios: 'Cenários',
    keep: 'Guardar como cenário',
    unnamed: 'Cenário',
    sideBySide: 'Lado a lado',
    baseline: 'referência',
    leftOut: 'fora da comparação',
    options: (name) => `Opções de ${name}`,
    name: 'Nome',
    isCompared: 'Mostrar lado a lado',
    isBaseline: 'Usar como referência',
    delete: 'Excluir',
    bringBack: 'Recuperar o cenário excluído',
  },
});
