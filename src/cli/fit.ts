import { Command } from 'commander';
import { DEFAULT_FIT, HIGHEST_ORDER, MONTHS } from '../engine/fit';
import { formatJson } from '../files/json';
import { fitRecord, type FitOptions } from '../library/fit';
import { choice, wholeNumber } from './arguments';
import { addHistoryOptions, asFlag, HISTORY_HELP, printNote, readHistory } from './history';

async function fit(histories: string[], options: FitOptions): Promise<void> {
  const record = await readHistory(histories, options);
  console.log(formatJson(fitRecord(record, { ...options, onNote: printNote }, asFlag)));
}

export function fitCommand(): Command {
  const order = (text: string) => (text === 'auto' ? text : wholeNumber(0, HIGHEST_ORDER, ', or auto')(text));
  return addHistoryOptions(new Command('fit'))
    .description("fit an inflow model to a monthly record, and print it as a case's `inflows`")
    .argument('<history...>', HISTORY_HELP)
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
    .action(fit);
}
