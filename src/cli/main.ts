#!/usr/bin/env node
import { CommanderError } from 'commander';
import { version } from '../../package.json';
import { EngineError } from '../engine/study';
import { InputError } from '../engine/basics';
import { chancesCommand } from './chances';
import { compareCommand } from './compare';
import { editCommand } from './edit';
import { exportCommand } from './export';
import { fitCommand } from './fit';
import { replayCommand } from './replay';
import { runCommand } from './run-command';
import { serveCommand } from './serve';
import { waterValuesCommand } from './water-values';

const EXIT = { failure: 1, badInput: 2 };

const program = serveCommand().version(version).enablePositionalOptions().exitOverride();
for (const command of [
  runCommand('solve'),
  runCommand('study'),
  compareCommand(),
  chancesCommand(),
  replayCommand(),
  waterValuesCommand(),
  editCommand(),
  fitCommand(),
  exportCommand(),
]) {
  program.addCommand(command.exitOverride());
}

// A reader such as `head` may close the pipe early; that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
  } else if (error instanceof InputError) {
    console.error(error.message.replace(/^/gm, 'error: '));
    process.exitCode = EXIT.badInput;
  } else if (error instanceof EngineError) {
    console.error(`error: ${error.explanation.en} (${error.message})`);
    process.exitCode = EXIT.failure;
  } else throw error;
}
