import { defineText } from '../i18n';

export const text = defineText({
  en: { close: 'Close' },
  pt: { close: 'Fechar' },
});
