import { defineText } from '../words';

export const text = defineText({
  en: {
    importCase: 'Import a case',
    unchanged: 'Nothing was changed',
    notImported: (file: string) => `“${file}” was not imported`,
    unreadable: 'The browser could not read the file. It may have been moved, or be open in another program.',
    opened: (name: string) => `Opened “${name}”. Your other cases are as you left them.`,
  },
  pt: {
    importCase: 'Importar um caso',
    unchanged: 'Nada foi alterado',
    notImported: (file) => `“${file}” não foi importado`,
    unreadable:
      'O navegador não conseguiu ler o arquivo. Ele pode ter sido movido, ou estar aberto em outro programa.',
    opened: (name) => `“${name}” foi aberto. Seus outros casos estão como você os deixou.`,
  },
});
