import type { Progress } from '../library';

/** Milliseconds between lines. A terminal rewrites one line; a log gets a new one each time. */
const INTERVAL = { terminal: 200, log: 2000 };

/** Progress on standard error. */
export function progressPrinter() {
  const { stderr } = process;
  let last = -Infinity;
  const clear = () => void (stderr.isTTY && stderr.write('\r\x1b[K'));
  const print = ({ phase, fraction, secondsLeft, trainings }: Progress) => {
    if (performance.now() - last < INTERVAL[stderr.isTTY ? 'terminal' : 'log']) return;
    last = performance.now();
    const parts = [
      `${phase} ${Math.floor(100 * fraction)}%`,
      ...trainings.map(({ method, iterations }) => `${method} at iteration ${iterations}`),
      ...(secondsLeft === undefined ? [] : [`${Math.ceil(secondsLeft)} s left`]),
    ];
    clear();
    stderr.write(
      stderr.isTTY ? parts.join(', ').slice(0, (stderr.columns || 80) - 1) : `${parts.join(', ')}\n`,
    );
  };
  return { print, clear };
}
