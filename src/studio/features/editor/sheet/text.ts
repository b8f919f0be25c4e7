import { defineText } from '../../../kit/words';

export const text = defineText({
  en: {
    select: (name: string) => `Select ${name}`,
    selectAll: 'Select all rows shown',
    overTime: (cell: string) => `${cell}: edit by season or date`,
    none: 'none',
    yes: 'yes',
    no: 'no',
    list: 'a list',
    drop: 'Drop it',
    pasteRefused: 'Nothing was pasted',
    noRows: 'No rows.',
  },
  pt: {
    select: (name) => `Selecionar ${name}`,
    selectAll: 'Selecionar todas as linhas exibidas',
    overTime: (cell) => `${cell}: editar por período ou data`,
    none: 'nenhum',
    yes: 'sim',
    no: 'não',
    list: 'uma lista',
    drop: 'Descartar',
    pasteRefused: 'Nada foi colado',
    noRows: 'Nenhuma linha.',
  },
});
