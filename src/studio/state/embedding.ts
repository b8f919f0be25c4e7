/** An embedded screen's address is `#/embed/learn/tree?lang=pt&case=…`. In the fragment, no server sees the case. */
export const EMBED_PREFIX = '#/embed/';

export interface Embedding {
  route: string;
  options: URLSearchParams;
}

function readEmbedding(hash: string): Embedding | undefined {
  if (!hash.startsWith(EMBED_PREFIX)) return undefined;
  const [route, query] = hash.slice(EMBED_PREFIX.length).split(/\?(?!.*\?)/);
  return { route, options: new URLSearchParams(query) };
}

/** Fixed for the life of the page. An embedded one must not read or write anything that the visitor has saved. */
export const embedding = readEmbedding(globalThis.location?.hash ?? '');
