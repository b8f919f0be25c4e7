import type { Language } from '../basics/message';
import type { Case } from './schema';

const PORTUGUESE_UNITS = new Map([
  ['MWavg', 'MWmed'],
  ['MWmonth', 'MWmês'],
]);

/** The labels that go with a case's numbers. */
export function unitsOf({ units = {} }: Pick<Case, 'units'>, language: Language) {
  const money = units.money ?? '';
  const [power, storage] = [units.power ?? 'MW', units.storage ?? ''].map(
    (unit) => (language === 'pt' && PORTUGUESE_UNITS.get(unit)) || unit,
  );
  // An average megawatt, under any of its names, makes megawatt-hours.
  const energy = `${/^[kMG]?W/.exec(power)?.[0] ?? `${power}·`}h`;
  const price = money ? `${money}/${energy}` : `${{ en: 'per', pt: 'por' }[language]} ${energy}`;
  return { money, power, storage, energy, price };
}
