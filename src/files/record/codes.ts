import { quote, type Message } from '../../engine/basics';
import { listSome } from '../../engine/fit';
import { AmbiguousInput, CODE_MEANINGS, type ReadOptions } from '../ambiguity';
import { numberReader, type NumberBlock } from '../cell-numbers';
import { atRow, textAt, type Grid, type Row } from '../grid';
import { nameCalendarDate } from './date-spellings';
import { isMissing, type Observation } from './layout';

/** What agencies write where a gauge gave nothing: ice, faulty equipment, out of season, backwater and so on. */
const AGENCY_CODE =
  /^(ice|eqp|ssn|bkw|dis|fld|mnt|rat|pr|pmp|tst|\*+|m|nr|nd|s\/?[di]|no data|sin datos?|sem dados?|falha|lacune|gap)$/i;
/** A mistyped number has digits, and is never taken for a code. */
const WORD = /^\p{L}[\p{L} ./-]{0,19}$/u;

const MEANINGS: Record<NonNullable<ReadOptions['codes']>, Message> = {
  missing: { en: 'Missing', pt: 'Ausente' },
  zero: { en: 'Zero', pt: 'Zero' },
};

const isUnknownWord = (text: string) => WORD.test(text) && !isMissing(text) && !AGENCY_CODE.test(text);
const verbatim = (text: string) => ({ en: text, pt: text });

function ask({ header, rows, columns }: NumberBlock, row: Row, column: number): never {
  const text = textAt(row, column);
  const words = new Set(rows.flatMap((one) => columns.map((at) => textAt(one, at))).filter(isUnknownWord));
  words.delete(text);
  const others = listSome([...words].map((word) => verbatim(quote(word))));
  const cause = {
    en: `${quote(text)} is not a number${others.en && `, nor is ${others.en}`}. What does such a code stand for?`,
    pt: `${quote(text)} não é um número${others.pt && `, nem ${others.pt}`}. O que significa um código assim?`,
  };
  const choices = CODE_MEANINGS.map((value) => ({ value, label: MEANINGS[value] }));
  throw new AmbiguousInput(atRow(row.number, cause, textAt(header, column)), { option: 'codes', choices });
}

/** Reads an inflow, which may be marked as missing or have a code in its place. */
export function inflowReader(grid: Grid, block: NumberBlock, { decimal, codes }: ReadOptions) {
  const readNumber = numberReader(grid, block, decimal);
  return (row: Row, column: number): Pick<Observation, 'value' | 'code'> => {
    const code = textAt(row, column);
    if (isMissing(code)) return { value: null };
    if (AGENCY_CODE.test(code)) return { value: null, code };
    if (!WORD.test(code)) return { value: readNumber(row, column) };
    return { value: (codes ?? ask(block, row, column)) === 'zero' ? 0 : null, code };
  };
}

export function describeCodes(observations: Observation[]): Message[] {
  const coded = observations.filter(({ code }) => code !== undefined);
  return [null, 0].flatMap((meaning) => {
    const own = coded.filter(({ value }) => value === meaning);
    if (own.length === 0) return [];
    const codes = listSome([...new Set(own.map(({ code }) => quote(String(code))))].map(verbatim));
    const dates = own.map(({ date }) => nameCalendarDate({ ...date, time: undefined }));
    const { en, pt } = listSome([...new Map(dates.map((date) => [date.en, date])).values()]);
    return {
      en: `Counted as ${meaning === null ? 'missing' : 'zero'}, for ${codes.en} in place of a value: ${en}.`,
      pt: `Contam como ${meaning === null ? 'ausentes' : 'zero'}, por terem ${codes.pt} em vez de um valor: ${pt}.`,
    };
  });
}
