import { Command, InvalidArgumentError } from 'commander';
import { withStart, type Start } from '../editing';
import type { Item, Thermal } from '../engine/case';
import { writeCaseFile } from '../files/case-file';
import { withoutPercent } from '../files/percent';
import { anyNumber, wholeNumber } from './arguments';
import { CASE_ARGUMENT } from './run-options';
import { loadCase } from './train';

interface EditFlags extends Start {
  name?: string;
  carbonPrice?: number;
  addPlant?: Thermal[];
  addLine?: Item<'lines'>[];
}

/** "35%" for every hydro, or "ID=35%" once for each. */
function shares(text: string, earlier: Start['full']): Start['full'] {
  const at = text.lastIndexOf('=');
  const share = anyNumber(withoutPercent(text.slice(at + 1))) / 100;
  if (earlier !== undefined && (at < 0 || typeof earlier === 'number'))
    throw new InvalidArgumentError('Give one per cent for all the hydros, or ID=PERCENT for each.');
  return at < 0 ? share : { ...earlier, [text.slice(0, at)]: share };
}

/** For an option that adds an item each time, from four parts with commas between them. */
function items<Made>(form: string, make: (parts: string[]) => Made) {
  return (text: string, earlier: Made[] = []) => {
    const parts = text.split(',').map((part) => part.trim());
    if (parts.length !== 4) throw new InvalidArgumentError(`It must be ${form}.`);
    return [...earlier, make(parts)];
  };
}

export function editCommand(): Command {
  const plant = items('ID,BUS,COST,MAX', ([id, bus, cost, max]) => ({
    id,
    bus,
    cost: anyNumber(cost),
    max: anyNumber(max),
  }));
  const line = items('ID,FROM,TO,CAPACITY', ([id, from, to, capacity]) => ({
    id,
    from,
    to,
    capacity: anyNumber(capacity),
  }));
  return new Command('edit')
    .description('print a case with another starting point, a carbon price, or a new plant or line')
    .argument(...CASE_ARGUMENT)
    .option('--name <text>', "the new case's name")
    .option('--season <N>', 'the month, week or season of stage 1, from 1', wholeNumber(1, 10_000))
    .option('--year <N>', 'its year', wholeNumber(1, 9999))
    .option('--full <[ID=]PERCENT>', 'how full the reservoirs start', shares)
    .option('--inflow <[ID=]PERCENT>', 'the recent inflow, in per cent of normal', shares)
    .option('--carbon-price <amount>', 'money per tonne', anyNumber)
    .option('--add-plant <ID,BUS,COST,MAX>', 'a flexible thermal plant', plant)
    .option('--add-line <ID,FROM,TO,CAPACITY>', 'a controllable link', line)
    .action((caseName: string, { name, carbonPrice, addPlant = [], addLine, ...start }: EditFlags) => {
      const base = loadCase(caseName);
      const edited = {
        ...base,
        name: name ?? base.name,
        thermals: [...base.thermals, ...addPlant],
        ...(addLine && { lines: [...(base.lines ?? []), ...addLine] }),
        ...(carbonPrice !== undefined && { carbonPrice }),
      };
      process.stdout.write(writeCaseFile(withStart(edited, start)));
    });
}
