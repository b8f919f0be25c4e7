const SIGN = /\s*%\s*$/;

export const isPercent = (text: string) => SIGN.test(text);
export const withoutPercent = (text: string) => text.replace(SIGN, '');
