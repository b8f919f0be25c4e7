export { type CaseFormat, useCaseFormat } from './case-format';
export { type Format, useFormat } from './format';
export { defineText, useLanguage, useText } from './language';
export { glossary, type TermName } from './glossary';
export { fuelName, withUnit } from './labels';
export { names } from './names';
export { caseSummary } from './case-summary';
