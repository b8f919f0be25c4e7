import { Command } from 'commander';
import { PERIODS, SEASONS_PER_YEAR } from '../engine/case';
import { DEFAULT_FIT, HIGHEST_ORDER } from '../engine/fit';
import { formatJson } from '../files/json';
import { fitRecord, LAST_YEAR, type FitOptions } from '../library/fit';
import { choice, wholeNumber } from './arguments';
import { addHistoryOptions, asFlag, HISTORY_HELP, printNote, readHistory } from './history';

async function fit(histories: string[], options: FitOptions): Promise<void> {
  const record = await readHistory(histories, options);
  console.log(formatJson(fitRecord(record, { ...options, onNote: printNote }, asFlag)));
}

export function fitCommand(): Command {
  const order = (text: string) => (text === 'auto' ? text : wholeNumber(0, HIGHEST_ORDER, ', or auto')(text));
  return addHistoryOptions(new Command('fit'))
    .description("fit an inflow model to a record, and print it as a case's `inflows`")
    .argument('<history...>', HISTORY_HELP)
    .option(
      '--order <p>',
      `lags, from 0 to ${HIGHEST_ORDER}, or auto to pick them by season`,
      order,
      DEFAULT_FIT.order,
    )
    .addOption(
      choice('--noise <kind>', 'how noise enters', ['multiplicative', 'additive'], DEFAULT_FIT.noise),
    )
    .addOption(
      choice('--model <kind>', 'PAR(p), or the years as they were', ['par', 'scenarios'], DEFAULT_FIT.model),
    )
    .addOption(
      choice(
        '--period <length>',
        "the case's stages; by default weeks for a weekly record, and else months",
        PERIODS,
      ),
    )
    .option(
      '--first-season <number>',
      "the month, week or day of the case's first stage",
      wholeNumber(1, SEASONS_PER_YEAR.day),
      1,
    )
    .option('--first-year <year>', 'the year of that stage; by default the latest', wholeNumber(1, LAST_YEAR))
    .addOption(
      choice('--start <inflows>', 'what comes before that stage', ['record', 'mean'], DEFAULT_FIT.start),
    )
    .action(fit);
}
