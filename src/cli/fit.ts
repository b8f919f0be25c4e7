import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { AmbiguousInput, DATE_ORDERS, type ReadOptions } from '../files/ambiguity';
import { formatJson } from '../files/json';
import { DECIMAL_MARKS } from '../files/number';
import { readRecord, type RecordFile } from '../files/record';
import {
  checkYears,
  DEFAULT_FIT,
  describeFit,
  describeMissing,
  fitInflows,
  HIGHEST_ORDER,
  InputError,
  MONTHS,
  needsAdditiveNoise,
  orRefusal,
  withinYears,
  type FitOptions,
} from '../engine';
import { choice, wholeNumber } from './arguments';
import { readUserFile, refuseInEnglish } from './disk';

type Options = FitOptions & ReadOptions & { from?: number; to?: number; firstSeason: number };

const FLAGS: Record<keyof ReadOptions, string> = {
  decimal: '--decimal',
  dateOrder: '--date-order',
  column: '--column',
};

function openFile(argument: string): RecordFile {
  const [, id, path] = (!existsSync(argument) && /^([^=]+)=(.+)$/s.exec(argument)) || [];
  const name = path ?? argument;
  return { name, id, bytes: readUserFile(name, 'record') };
}

/** Turns the question that the page would ask into the options that answer it. */
function withAnswers(error: unknown): never {
  if (!(error instanceof AmbiguousInput)) throw error;
  const { option, choices } = error.question;
  const answers = choices.map(({ value }) => `${FLAGS[option]} ${/\s/.test(value) ? `"${value}"` : value}`);
  refuseInEnglish(`${error.message} Add ${answers.join(' or ')}`);
}

async function fit(histories: string[], options: Options): Promise<void> {
  const imported = await readRecord(histories.map(openFile), options).catch(withAnswers);
  for (const note of imported.notes) console.error(note.en);

  checkYears(imported.record, options.from, options.to);
  const record = withinYears(imported.record, options.from, options.to);
  const missing = describeMissing(record);
  if (missing) console.error(missing.en);

  const fitted = orRefusal(() => fitInflows(record, options, options.firstSeason));
  if (fitted instanceof InputError) {
    refuseInEnglish(fitted.message + (needsAdditiveNoise(record, options) ? ' Add --noise additive' : ''));
  }
  for (const note of describeFit(record, fitted)) console.error(note.en);
  console.log(formatJson(fitted.inflows));
}

export function fitCommand(): Command {
  const year = wholeNumber(1, 9999);
  const order = (text: string) => (text === 'auto' ? text : wholeNumber(0, HIGHEST_ORDER, ', or auto')(text));
  return new Command('fit')
    .description("fit an inflow model to a monthly record, and print it as a case's `inflows`")
    .argument('<history...>', 'CSV or xlsx files; ID=FILE for a file that names no series')
    .option('--from <year>', 'first year to use', year)
    .option('--to <year>', 'last year to use', year)
    .option(
      '--order <p>',
      `lags, from 0 to ${HIGHEST_ORDER}, or auto to pick them by month`,
      order,
      DEFAULT_FIT.order,
    )
    .addOption(
      choice('--noise <kind>', 'how noise enters', ['multiplicative', 'additive'], DEFAULT_FIT.noise),
    )
    .addOption(
      choice('--model <kind>', 'PAR(p), or the years as they were', ['par', 'scenarios'], DEFAULT_FIT.model),
    )
    .option('--first-season <month>', "the month of the case's first stage", wholeNumber(1, MONTHS), 1)
    .addOption(
      choice('--start <inflows>', 'what comes before that stage', ['record', 'mean'], DEFAULT_FIT.start),
    )
    .addOption(choice('--decimal <mark>', 'settles numbers such as 1.350', DECIMAL_MARKS))
    .addOption(choice('--date-order <order>', 'settles dates such as 01/02/1989', DATE_ORDERS))
    .option('--column <heading>', 'the inflow column, where long rows have several')
    .action(fit);
}
