import { describeGroup, type Language } from '../../../engine';

export const withUnit = (label: string, unit: string) => (unit ? `${label} (${unit})` : label);

export const fuelName = (name: string, language: Language) => describeGroup({ by: 'fuel', name })[language];
