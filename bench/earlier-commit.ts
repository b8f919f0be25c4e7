import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The targets are relative to this commit, so that they hold on any machine. */
export const FIRST_RELEASE = '6e00c37';
/** The last commit without lead times, wind, load blocks, dated values and soft limits. */
export const BEFORE_ADDITIONS = 'bb56202';

/** A commit's command, built once from the repository's history. */
export function commandAt(commit: string): string {
  const folder = join(tmpdir(), `headwater-${commit}`);
  const command = join(folder, 'dist/cli/headwater.js');
  if (existsSync(command)) return command;
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x', '-C', folder], { input });
  execSync('npm ci --include=dev', { cwd: folder, stdio: 'ignore' });
  return command;
}

/** Runs a `headwater` command with `--json`, and times it from outside. */
export function timeCommand(command: string, line: string): { seconds: number; lowerBound?: number } {
  const started = performance.now();
  const output = execFileSync(process.execPath, [command, ...line.split(' '), '--json'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const { lowerBound } = JSON.parse(String(output)) as { lowerBound?: number };
  return { seconds: (performance.now() - started) / 1000, lowerBound };
}
