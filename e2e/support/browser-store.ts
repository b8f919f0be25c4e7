// The browser's store as JSON: a list of [key, record] for each object store, with Float64Arrays spelt out.

export function dumpStore(page) {
  return page.evaluate(async () => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await answer(indexedDB.open('headwater'));
    const stores = {};
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const [keys, records] = await Promise.all([store.getAllKeys(), store.getAll()].map(answer));
      stores[name] = {
        autoIncrement: store.autoIncrement,
        records: keys.map((key, index) => [key, records[index]]),
      };
    }
    database.close();
    const dump = { version: database.version, stores, localStorage: { ...localStorage } };
    return JSON.stringify(dump, (_, value) =>
      value instanceof Float64Array ? { float64: [...value] } : value,
    );
  });
}

/** Replaces the store with a dump, from a page of the same origin on which the studio is not running. */
export async function loadStore(page, json) {
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('./blank');
  await page.evaluate(async (text) => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const dump = JSON.parse(text, (_, value) => (value?.float64 ? Float64Array.from(value.float64) : value));
    await answer(indexedDB.deleteDatabase('headwater'));
    const opening = indexedDB.open('headwater', dump.version);
    opening.onupgradeneeded = () => {
      for (const [name, { autoIncrement, records }] of Object.entries(dump.stores)) {
        const store = opening.result.createObjectStore(name, { autoIncrement });
        for (const [key, record] of records) store.put(record, key);
      }
    };
    (await answer(opening)).close();
    localStorage.clear();
    Object.assign(localStorage, dump.localStorage);
  }, json);
}
