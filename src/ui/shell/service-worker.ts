import { type PrecacheEntry, Serwist } from 'serwist';

/** The build writes the list of the studio's files here. */
declare const self: { __SW_MANIFEST: PrecacheEntry[] };

// Routes are in the fragment, so no address but those files' is ours to answer.
new Serwist({
  precacheEntries: self.__SW_MANIFEST,
  // The first visit, too, can then go offline without a reload.
  clientsClaim: true,
}).addEventListeners();
