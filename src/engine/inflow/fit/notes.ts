import { openingCounts } from '../../case/openings';
import { joinMessages, quote } from '../../basics/wording';
import type { Message } from '../../basics/message';
import type { Fit } from './fit';
import { MONTH_NAMES, MONTHS, nameMonth, yearCount, type InflowRecord } from './record';
import { monthlyStatistics } from './statistics';

const MOST_LISTED = 6;
const FEW_OPENINGS = 9;

export function listSome(items: Message[], separator = ', '): Message {
  const more = items.length - MOST_LISTED;
  const rest = more > 0 ? { en: `and ${more} more`, pt: `e mais ${more}` } : undefined;
  return joinMessages([...items.slice(0, MOST_LISTED), rest], separator);
}

function describeGap(firstYear: number, start: number, end: number): Message {
  const [from, to] = [nameMonth(firstYear, start), nameMonth(firstYear, end - 1)];
  if (start % MONTHS !== 0 || end % MONTHS !== 0) {
    return end - start === 1 ? from : { en: `${from.en} to ${to.en}`, pt: `${from.pt} a ${to.pt}` };
  }
  const years = [...new Set([firstYear + start / MONTHS, firstYear + end / MONTHS - 1])].join('–');
  return { en: `all of ${years}`, pt: `${years} por inteiro` };
}

function gapsOf(firstYear: number, values: (number | null)[]): Message[] {
  const gaps: Message[] = [];
  for (let start = values.indexOf(null), end; start >= 0; start = values.indexOf(null, end)) {
    for (end = start; values[end] === null;) end++;
    gaps.push(describeGap(firstYear, start, end));
  }
  return gaps;
}

/** What the record lacks and what a fit does about it; undefined when it lacks nothing. */
export function describeMissing({ firstYear, series }: InflowRecord): Message | undefined {
  const byGaps = new Map<string, { names: Message[]; gaps: Message }>();
  for (const { name, values } of series.filter((one) => one.values.includes(null))) {
    const gaps = listSome(gapsOf(firstYear, values));
    const names = [...(byGaps.get(gaps.en)?.names ?? []), { en: quote(name), pt: quote(name) }];
    byGaps.set(gaps.en, { names, gaps });
  }
  if (byGaps.size === 0) return undefined;
  const within = { en: ' in ', pt: ' em ' };
  const { en, pt } = listSome(
    [...byGaps.values()].map(({ names, gaps }) => joinMessages([gaps, within, listSome(names)])),
    '; ',
  );
  return {
    en: `Missing: ${en}. Nothing is filled in: each series is fitted to the months that it has, and a month gives an opening only where every series has it and its lags.`,
    pt: `Faltam dados: ${pt}. Nada é preenchido: cada série é ajustada aos meses que tem, e um mês só vira abertura quando todas as séries têm esse mês e suas defasagens.`,
  };
}

function describeOpenings(record: InflowRecord, { inflows }: Fit): Message[] {
  const counts = openingCounts(inflows);
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const range = fewest === most ? most : `${fewest}–${most}`;
  const summary = {
    en: `${range} openings a month, from ${yearCount(record)} years.`,
    pt: `${range} aberturas por mês, a partir de ${yearCount(record)} anos.`,
  };
  const caution = {
    en: 'So few years say little about droughts: treat the fit as rough.',
    pt: 'Tão poucos anos dizem pouco sobre secas: considere o ajuste grosseiro.',
  };
  return fewest < FEW_OPENINGS ? [summary, caution] : [summary];
}

function describeStart({ firstYear }: InflowRecord, { inflows, startsAfter }: Fit): Message[] {
  if (inflows.kind !== 'par' || Object.values(inflows.initial).every(({ length }) => length === 0)) return [];
  if (startsAfter === undefined) {
    return [{ en: 'Stage 1 follows average inflows.', pt: 'O estágio 1 parte de afluências médias.' }];
  }
  const { en, pt } = nameMonth(firstYear, startsAfter);
  return [{ en: `Stage 1 follows the inflows of ${en}.`, pt: `O estágio 1 parte das afluências de ${pt}.` }];
}

function describeBounds({ bounded }: Fit): Message[] {
  if (bounded.length === 0) return [];
  const places = bounded.map(({ name, months }) => {
    const named = (names: string[]) =>
      `${quote(name)} (${months.map((month) => names[month].slice(0, 3)).join(', ')})`;
    return { en: named(MONTH_NAMES.en), pt: named(MONTH_NAMES.pt) };
  });
  const { en, pt } = listSome(places);
  return [
    {
      en: `Lag weights were held back so that no inflow can turn negative: ${en}.`,
      pt: `Os pesos das defasagens foram limitados para que nenhuma afluência fique negativa: ${pt}.`,
    },
  ];
}

function describeConstants({ series }: InflowRecord): Message[] {
  const names = series
    .filter((one) => monthlyStatistics(one).every(({ spread }) => spread === 0))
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

export function describeFit(record: InflowRecord, fit: Fit): Message[] {
  return [
    ...describeOpenings(record, fit),
    ...describeConstants(record),
    ...describeStart(record, fit),
    ...describeBounds(fit),
  ];
}
