/** Under `npx` or `npm run`, one Ctrl+C arrives twice: from the terminal, and again from npm. */
const ECHO_MS = 1000;

/** Calls `stop` on the first Ctrl+C and ignores its echo. A later one ends the process as usual. */
export function onFirstInterrupt(stop: () => void): void {
  const ignore = () => {};
  process.on('SIGINT', ignore);
  process.once('SIGINT', () => {
    setTimeout(() => process.off('SIGINT', ignore), ECHO_MS).unref();
    stop();
  });
}
