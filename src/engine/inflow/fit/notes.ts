import { periodNoun } from '../../case/calendar';
import { openingCounts } from '../../case/openings';
import { joinMessages, quote } from '../../basics/wording';
import type { Message } from '../../basics/message';
import type { Fit } from './fit';
import {
  nameStep,
  recordPeriod,
  seasonCount,
  seasonName,
  withinYears,
  yearCount,
  type InflowRecord,
  type Years,
} from './record';
import { seasonalStatistics } from './statistics';

const MOST_LISTED = 6;
const FEW_OPENINGS = 9;

export function listSome(items: Message[], separator = ', '): Message {
  const more = items.length - MOST_LISTED;
  const rest = more > 0 ? { en: `and ${more} more`, pt: `e mais ${more}` } : undefined;
  return joinMessages([...items.slice(0, MOST_LISTED), rest], separator);
}

function describeGap(record: InflowRecord, start: number, end: number): Message {
  const [{ firstYear }, seasons] = [record, seasonCount(record)];
  const [from, to] = [nameStep(record, start), nameStep(record, end - 1)];
  if (start % seasons !== 0 || end % seasons !== 0) {
    return end - start === 1 ? from : { en: `${from.en} to ${to.en}`, pt: `${from.pt} a ${to.pt}` };
  }
  const years = [...new Set([firstYear + start / seasons, firstYear + end / seasons - 1])].join('–');
  return { en: `all of ${years}`, pt: `${years} por inteiro` };
}

function gapsOf(record: InflowRecord, values: (number | null)[]): Message[] {
  const gaps: Message[] = [];
  for (let start = values.indexOf(null), end; start >= 0; start = values.indexOf(null, end)) {
    for (end = start; values[end] === null;) end++;
    gaps.push(describeGap(record, start, end));
  }
  return gaps;
}

/** What the record lacks and what a fit does about it; undefined when it lacks nothing. */
export function describeMissing(record: InflowRecord): Message | undefined {
  const byGaps = new Map<string, { names: Message[]; gaps: Message }>();
  for (const { name, values } of record.series.filter((one) => one.values.includes(null))) {
    const gaps = listSome(gapsOf(record, values));
    const names = [...(byGaps.get(gaps.en)?.names ?? []), { en: quote(name), pt: quote(name) }];
    byGaps.set(gaps.en, { names, gaps });
  }
  if (byGaps.size === 0) return undefined;
  const period = recordPeriod(record);
  const within = { en: ' in ', pt: ' em ' };
  const { en, pt } = listSome(
    [...byGaps.values()].map(({ names, gaps }) => joinMessages([gaps, within, listSome(names)])),
    '; ',
  );
  return {
    en: `Missing: ${en}. Nothing is filled in: each series is fitted to the ${period}s that it has, and a ${period} gives an opening only where every series has it and its lags.`,
    pt: `Faltam dados: ${pt}. Nada é preenchido: cada série é ajustada aos períodos que tem, e um período só vira abertura quando todas as séries têm esse período e suas defasagens.`,
  };
}

function describeOpenings(record: InflowRecord, { inflows }: Fit): Message[] {
  const counts = openingCounts(inflows);
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const range = fewest === most ? most : `${fewest}–${most}`;
  const summary = {
    en: `${range} openings a ${recordPeriod(record)}, from ${yearCount(record)} years.`,
    pt: `${range} aberturas por ${periodNoun(recordPeriod(record), 'pt')}, a partir de ${yearCount(record)} anos.`,
  };
  const caution = {
    en: 'So few years say little about droughts: treat the fit as rough.',
    pt: 'Tão poucos anos dizem pouco sobre secas: considere o ajuste grosseiro.',
  };
  return fewest < FEW_OPENINGS ? [summary, caution] : [summary];
}

function describeStart(record: InflowRecord, { inflows, startsAfter }: Fit): Message[] {
  if (inflows.kind !== 'par' || Object.values(inflows.initial).every(({ length }) => length === 0)) return [];
  if (startsAfter === undefined) {
    return [{ en: 'Stage 1 follows average inflows.', pt: 'O estágio 1 parte de afluências médias.' }];
  }
  const { en, pt } = nameStep(record, startsAfter);
  return [{ en: `Stage 1 follows the inflows of ${en}.`, pt: `O estágio 1 parte das afluências de ${pt}.` }];
}

function describeBounds(record: InflowRecord, { bounded }: Fit): Message[] {
  if (bounded.length === 0) return [];
  const places = bounded.map(({ name, seasons }) => {
    const { en, pt } = listSome(seasons.map((season) => seasonName(recordPeriod(record), season, 'short')));
    return { en: `${quote(name)} (${en})`, pt: `${quote(name)} (${pt})` };
  });
  const { en, pt } = listSome(places);
  return [
    {
      en: `Lag weights were held back so that no inflow can turn negative: ${en}.`,
      pt: `Os pesos das defasagens foram limitados para que nenhuma afluência fique negativa: ${pt}.`,
    },
  ];
}

function describeConstants(record: InflowRecord): Message[] {
  const names = record.series
    .filter((one) => seasonalStatistics(one, seasonCount(record)).every(({ spread }) => spread === 0))
    .map(({ name }) => quote(name))
    .join(', ');
  if (!names) return [];
  return [
    {
      en: `The same in every year, and so fitted with no uncertainty: ${names}.`,
      pt: `Sem variação de um ano para outro e, portanto, sem incerteza no modelo: ${names}.`,
    },
  ];
}

export function describeFit(whole: InflowRecord, years: Years, fit: Fit): Message[] {
  const record = withinYears(whole, years);
  return [
    ...describeOpenings(record, fit),
    ...describeConstants(record),
    ...describeStart(whole, fit),
    ...describeBounds(record, fit),
  ];
}
