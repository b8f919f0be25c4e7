import { Gunzip, gzipSync } from 'fflate';
import { InputError } from '../engine/basics';
import { checkSize, type InputKind } from './limits';

/** Deflate swells a thousandfold at most, so a slice this small can't overshoot a limit by much. */
const SLICE = 4096;
const TRAILER = 8;

export function gzip(bytes: Uint8Array, level: 0 | 1 | 9): Uint8Array<ArrayBuffer> {
  // Without a time stamp, the same content always packs to the same bytes.
  return gzipSync(bytes, { level, mtime: 0 }) as Uint8Array<ArrayBuffer>;
}

export function concatenate(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Refuses as soon as the content passes its size limit. Undefined when the bytes are damaged or not gzip. */
export function gunzip(packed: Uint8Array, kind: InputKind): Uint8Array | undefined {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((part) => {
    checkSize((size += part.length), kind);
    parts.push(part);
  });
  try {
    for (let at = 0; at < packed.length; at += SLICE) {
      stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    return undefined;
  }
  const content = concatenate(parts);
  // fflate writes the checksum but never checks it.
  const intact = gzip(content, 0).subarray(-TRAILER).join() === packed.subarray(-TRAILER).join();
  return intact ? content : undefined;
}
