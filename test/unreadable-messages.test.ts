import { once } from 'node:events';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { createNodePool } from '../src/workers/node';
import { UNREADABLE } from '../src/workers/unreadable';

test('an answer that can’t be read fails its call', async () => {
  const pool = createNodePool(1);
  onTestFinished(() => pool.dispose());
  process.once('worker', (worker) => worker.emit('messageerror', new Error('Not deserialised')));
  await expect(pool.engines[0].ready()).rejects.toMatchObject({
    kind: 'crash',
    message: expect.stringContaining(UNREADABLE),
  });
});

test('a call that can’t be read ends the built worker with an error', async () => {
  const worker = new Worker(
    `import(${JSON.stringify(pathToFileURL(resolve('dist/cli/node-worker.js')))}).then(() => {
      const { parentPort } = require('node:worker_threads');
      parentPort.dispatchEvent(new Event('messageerror'));
      parentPort.unref();
    })`,
    { eval: true },
  );
  await expect(once(worker, 'exit')).rejects.toThrow(UNREADABLE);
});
