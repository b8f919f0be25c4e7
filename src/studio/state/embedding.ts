import { readAddress } from './address';

/** An embedded screen's address is `#/embed/learn/tree?lang=pt&case=…`. In the fragment, no server sees the case. */
export const EMBED_PREFIX = '#/embed/';

const hash = globalThis.location?.hash ?? '';

/** Fixed for the life of the page. An embedded one must not read or write anything that the visitor has saved. */
export const embedding = hash.startsWith(EMBED_PREFIX)
  ? readAddress(hash.slice(EMBED_PREFIX.length))
  : undefined;
