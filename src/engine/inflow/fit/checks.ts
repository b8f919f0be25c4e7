import { periodNoun } from '../../case/calendar';
import { CASE_LIMITS } from '../../case/limits';
import { inWords, joinMessages, quote } from '../../basics/wording';
import { InputError, refuse, type Message } from '../../basics/message';
import type { FitOptions } from './options';
import {
  acrossYears,
  lastYear,
  nameStep,
  recordPeriod,
  seasonCount,
  seasonName,
  seasonsOf,
  type InflowRecord,
  type Years,
} from './record';
import { present } from './statistics';

/** A mean and a spread need three years, and each lag after the first needs one more. */
export function yearsNeeded(order: number): number {
  return Math.max(3, order + 2);
}

const quoteAll = (names: string[]) => names.map(quote).join(', ');

function describeShort(season: Message, usable: number, needed: number, names: string[] = []): Message {
  const list = quoteAll(names);
  return {
    en: `The record is too short: ${season.en}${list && ` of ${list}`} has ${usable} usable year(s), and this model needs ${needed}. Use more years, or a lower order.`,
    pt: `O histórico é curto demais: ${season.pt}${list && ` de ${list}`} tem ${usable} ano(s) utilizável(is), e este modelo precisa de ${needed}. Use mais anos, ou uma ordem menor.`,
  };
}

/** Too few years are common to all the series. Those in `gappy` lack some that others have. */
export function refuseShort(season: Message, usable: number, needed: number, gappy: string[]): never {
  const list = quoteAll(gappy);
  const gaps = { en: `Years are lost to gaps in ${list}.`, pt: `Há anos perdidos por falhas em ${list}.` };
  refuse(joinMessages([describeShort(season, usable, needed), list ? gaps : undefined], ' '));
}

export function refuseUnstable(names: string[]): never {
  refuse({
    en: `The model fitted to ${quoteAll(names)} would grow without limit. Use more years, a lower order, or multiplicative noise.`,
    pt: `O modelo ajustado a ${quoteAll(names)} cresceria sem limite. Use mais anos, uma ordem menor, ou ruído multiplicativo.`,
  });
}

export function checkYears(
  record: InflowRecord,
  { from = record.firstYear, to = lastYear(record) }: Years,
): void {
  if (Math.max(from, record.firstYear) <= Math.min(to, lastYear(record))) return;
  refuse({
    en: `The record has no years from ${from} to ${to}: it runs from ${record.firstYear} to ${lastYear(record)}.`,
    pt: `O histórico não tem anos de ${from} a ${to}: ele vai de ${record.firstYear} a ${lastYear(record)}.`,
  });
}

/** Series that fall short alike share a sentence. */
function describeShortSeries(record: InflowRecord): Message[] {
  const alike = new Map<string, { season: number; usable: number; names: string[] }>();
  for (const { name, values } of record.series) {
    const counts = seasonsOf(record).map(
      (season) => present(acrossYears(values, season, seasonCount(record))).length,
    );
    const season = counts.findIndex((count) => count < yearsNeeded(0));
    if (season < 0) continue;
    const key = `${season} ${counts[season]}`;
    alike.set(key, { season, usable: counts[season], names: [...(alike.get(key)?.names ?? []), name] });
  }
  return [...alike.values()].map(({ season, usable, names }) =>
    describeShort(seasonName(recordPeriod(record), season), usable, yearsNeeded(0), names),
  );
}

/** Every series that has such a value, with its first one, and then the `cause`. */
function describeValues(
  record: InflowRecord,
  isWrong: (value: number) => boolean,
  cause: Message,
): Message[] {
  const places = record.series.flatMap(({ name, values }) => {
    const [first, ...others] = [...values.keys()].filter((index) => isWrong(values[index] ?? 0));
    if (first === undefined) return [];
    const [value, when, more] = [Number(values[first]), nameStep(record, first), others.length];
    return inWords((n) => ({
      en: `${quote(name)} is ${n(value)} in ${when.en}${more ? ` (1 of ${n(more + 1)} such ${recordPeriod(record)}s)` : ''}`,
      pt: `${quote(name)} vale ${n(value)} em ${when.pt}${more ? ` (1 de ${n(more + 1)} ${periodNoun(recordPeriod(record), 'pt', 2)} assim)` : ''}`,
    }));
  });
  return places.length > 0 ? [joinMessages([joinMessages(places, '; '), cause], ': ')] : [];
}

const isNegative = (value: number | null) => Number(value) < 0;

/** Whether the options ask for multiplicative noise, which the record's negative values rule out. */
export function needsAdditiveNoise({ series }: InflowRecord, { model, noise }: FitOptions): boolean {
  return (
    model === 'par' && noise === 'multiplicative' && series.some(({ values }) => values.some(isNegative))
  );
}

const TOO_LARGE = { en: 'too large for a case.', pt: 'grande demais para um caso.' };
const NEGATIVE = {
  en: 'multiplicative noise can’t give a negative inflow. If the values are right, as they may be in incremental flows, use additive noise.',
  pt: 'o ruído multiplicativo não gera afluência negativa. Se os valores estão certos, como pode ocorrer em vazões incrementais, use ruído aditivo.',
};

/** Refuses a record that the model can't be fitted to, and names every series at fault. */
export function checkRecord(record: InflowRecord, options: FitOptions): void {
  const messages = [
    ...describeShortSeries(record),
    ...describeValues(record, (value) => Math.abs(value) > CASE_LIMITS.magnitude, TOO_LARGE),
    ...(needsAdditiveNoise(record, options) ? describeValues(record, isNegative, NEGATIVE) : []),
  ];
  if (messages.length > 0) throw new InputError(messages.map((message) => ({ path: [], message })));
}
