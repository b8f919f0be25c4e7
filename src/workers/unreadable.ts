/** comlink ignores a `messageerror`, which names no call, so the call would wait for ever. */
export const UNREADABLE = 'A message to or from the worker could not be read';

/** In a worker. The uncaught error reaches its owner, which fails the calls under way. */
export function throwOnUnreadable(port: Pick<EventTarget, 'addEventListener'>): void {
  port.addEventListener('messageerror', () => {
    throw new Error(UNREADABLE);
  });
}
