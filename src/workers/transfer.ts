import { transfer } from 'comlink';

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

/**
 * Marks a message's typed arrays to be moved to the other thread, not copied. The sender loses them.
 * Never use it in a worker: once a thread has detached a buffer, V8 runs its typed arrays at half speed.
 */
export function moved<T extends object>(message: T): T {
  return transfer(message, buffersIn(message));
}
