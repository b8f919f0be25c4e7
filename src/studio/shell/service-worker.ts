import { type PrecacheEntry, Serwist } from 'serwist';

declare const self: {
  /** The build writes the list of the studio's files here. */
  __SW_MANIFEST: PrecacheEntry[];
  registration: { scope: string };
  clients: { matchAll(): Promise<unknown[]> };
  addEventListener<Event>(type: string, listener: (event: Event) => unknown): void;
};

// Routes are in the fragment, so no address but those files' is ours to answer.
const copy = new Serwist({
  precacheEntries: self.__SW_MANIFEST,
  // The first visit, too, can then go offline without a reload.
  clientsClaim: true,
});

// An update in one tab leaves the others on their version, whose files the server no longer has.
// Each file under `assets` has its hash in its name, so the versions can share the cache.
copy.registerCapture(
  ({ url }) => url.href.startsWith(`${self.registration.scope}assets/`),
  async ({ request }) =>
    (await caches.match(request, { ignoreSearch: true, ignoreVary: true })) ?? fetch(request),
);

self.addEventListener('install', copy.handleInstall);
self.addEventListener('fetch', copy.handleFetch);
self.addEventListener('activate', (event: Parameters<Serwist['handleActivate']>[0]) => {
  // A lone tab is the one that asked for the update, and is about to reload.
  const dropOlderFiles = (tabs: unknown[]) => (tabs.length <= 1 ? copy.handleActivate(event) : undefined);
  event.waitUntil(self.clients.matchAll().then(dropOlderFiles));
});
