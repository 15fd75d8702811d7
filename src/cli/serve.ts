import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { InputError } from '../core/errors.ts';
import { parseNumber } from '../figures/spec/param-text.ts';
import { APP_DIR } from './paths.ts';

const USUAL_PORT = 4173;

/** Serves the built app on loopback. Without a port it takes the usual one, or any that is free. */
export async function serve(portText: string | undefined): Promise<void> {
  const port =
    portText === undefined ? { value: USUAL_PORT } : parseNumber({ min: 0, max: 65535, integer: true }, portText);
  if ('problem' in port) throw new InputError(`The port “${portText}” ${port.problem}.`);

  const server = createServer(sirv(APP_DIR, { dev: true, etag: true }));
  const listen = (on: number) => once(server.listen(on, '127.0.0.1'), 'listening');
  await listen(port.value).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
    if (portText !== undefined) throw new InputError(`Port ${port.value} is in use. Choose another with --port.`);
    return listen(0);
  });
  console.log(`Striate is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
}
