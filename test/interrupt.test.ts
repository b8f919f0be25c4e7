import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { onFirstInterrupt } from '../src/cli/interrupt';
import { readPolicyFile } from '../src/files/policy-file';
import { HEADWATER, scratchFolder } from './support/command';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

// There, `kill` ends a process whatever it listens for.
describe.skipIf(process.platform === 'win32')('Ctrl+C', () => {
  test('gives the report and the policy, though it arrives twice as under npx', async () => {
    const line = 'solve brazil --iterations 100000 --paths 2 --workers 1 --json --save-policy policy';
    const command = spawn(process.execPath, [HEADWATER, ...line.split(' ')], { cwd: folder });
    onTestFinished(() => command.kill());
    const output = { stdout: '', stderr: '' };
    for (const name in output) command[name].on('data', (text) => (output[name] += text));
    const closed = once(command, 'close');
    await expect.poll(() => output.stderr, { timeout: 60_000 }).toMatch(/at iteration [1-9]/);

    // Two signals sent at once may merge, so the echo waits until the first is taken.
    command.stderr.on('data', (text) => text.includes('Stopping') && command.kill('SIGINT'));
    command.kill('SIGINT');

    expect(await closed).toEqual([0, null]);
    expect(output.stderr).toContain('Stopping');
    const { iterations } = JSON.parse(output.stdout);
    expect(iterations).toBeGreaterThan(0);
    const policies = readPolicyFile(readFileSync(join(folder, 'policy')));
    expect(Object.values(policies)).toMatchObject([{ iterations }]);
  });

  test('is left to end the process from a second after the first', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const others = process.listenerCount('SIGINT');
    const stop = vi.fn();
    onFirstInterrupt(stop);
    vi.advanceTimersByTime(60_000);

    process.emit('SIGINT');
    vi.advanceTimersByTime(900);
    expect(process.listenerCount('SIGINT')).toBeGreaterThan(others);
    process.emit('SIGINT');
    vi.advanceTimersByTime(100);
    expect(process.listenerCount('SIGINT')).toBe(others);
    expect(stop).toHaveBeenCalledOnce();
  });
});
