import { defineText } from '../words';

export const text = defineText({
  en: { close: 'Close' },
  pt: { close: 'Fechar' },
});
