import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import open from 'open';
import sirv from 'sirv';
import { refuseInEnglish } from '../library/options';
import { wholeNumber } from './arguments';

const LOOPBACK = '127.0.0.1';
/** The browser keeps saved work by address, so the port stays the same from one start to the next. */
const USUAL_PORT = 4173;
const STUDIO = fileURLToPath(new URL(/* @vite-ignore */ '../studio', import.meta.url));

export function serveCommand(): Command {
  return new Command('headwater')
    .description('Hydrothermal planning with SDDP. With no command, serves the studio on this computer.')
    .option('--port <N>', `port to listen on (default: ${USUAL_PORT}, or a free one)`, wholeNumber(0, 65535))
    .option('--no-open', 'do not open a browser')
    .allowExcessArguments()
    .action(async (options: { port?: number; open: boolean }, { args }: Command) => {
      if (args.length > 0)
        refuseInEnglish(`unknown command '${args[0]}': use solve, study, replay, water-values or fit`);
      const address = await serve(options.port);
      console.log(`Headwater is at ${address}`);
      // With no browser to open, the printed address is enough.
      if (options.open) await open(address).catch(() => {});
    });
}

async function serve(port?: number): Promise<string> {
  // sirv lists the folder once, at the start, and serves only what is on that list.
  const files = sirv(STUDIO, {
    etag: true,
    setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
  });
  const server = createServer(files);
  const problem = await listen(server, port ?? USUAL_PORT);
  if (problem && port !== undefined) refuseInEnglish(`--port: cannot listen on ${port}: ${problem}`);
  if (problem) {
    console.error(`Port ${USUAL_PORT} is not free, so work saved at that address will not show at this one.`);
    await listen(server, 0);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

/** Resolves to what went wrong, if anything did. */
async function listen(server: Server, port: number): Promise<string | undefined> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return undefined;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return code === 'EADDRINUSE' ? 'it is in use' : message;
  }
}
