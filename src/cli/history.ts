import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { InflowRecord } from '../engine/fit';
import { CODE_MEANINGS, DATE_ORDERS, LATE_STAMPS, YEAR_ENDS } from '../files/ambiguity';
import { DECIMAL_MARKS } from '../files/number';
import type { RecordFile } from '../files/record';
import { LAST_YEAR, readWhole, type RecordOptions, type Spell } from '../library/fit';
import { choice, wholeNumber } from './arguments';
import { readUserFile } from './disk';

export const HISTORY_HELP = 'CSV or xlsx files; ID=FILE for a file that names no series';

export const asFlag: Spell = (option, value) =>
  `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()} ${/\s/.test(String(value)) ? `"${value}"` : value}`;

export const printNote = (note: string) => console.error(note);

export function addHistoryOptions(command: Command): Command {
  const year = wholeNumber(1, LAST_YEAR);
  return command
    .option('--from <year>', 'first year to use', year)
    .option('--to <year>', 'last year to use', year)
    .addOption(choice('--decimal <mark>', 'settles numbers such as 1.350', DECIMAL_MARKS))
    .addOption(choice('--date-order <order>', 'settles dates such as 01/02/1989', DATE_ORDERS))
    .option('--column <heading>', 'the inflow column, where long rows have several')
    .addOption(choice('--year-named-by <end>', 'settles years that do not start in January', YEAR_ENDS))
    .addOption(choice('--late-stamps <day>', 'settles times that may be local midnights in UTC', LATE_STAMPS))
    .addOption(choice('--codes <meaning>', 'settles words in place of values', CODE_MEANINGS));
}

function openFile(argument: string): RecordFile {
  const [, id, path] = (!existsSync(argument) && /^([^=]+)=(.+)$/s.exec(argument)) || [];
  const name = path ?? argument;
  return { name, id, bytes: readUserFile(name, 'record') };
}

export function readHistory(files: string[], options: RecordOptions): Promise<InflowRecord> {
  return readWhole(files.map(openFile), { ...options, onNote: printNote }, asFlag);
}
