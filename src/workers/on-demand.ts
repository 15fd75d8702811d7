import { wrap, type Remote } from 'comlink';

/** A worker that starts when first asked. If it crashes, its requests fail and the next one starts another. */
export function onDemand<Endpoint>(role: string, create: () => Worker) {
  let running: { worker: Worker; remote: Remote<Endpoint>; crashed: Promise<never> } | undefined;
  function stop(): void {
    running?.worker.terminate();
    running = undefined;
  }
  function start() {
    const worker = create();
    const crashed = new Promise<never>((_, reject) =>
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        stop();
        reject(new Error(`The worker that ${role} stopped: ${event.message || 'it could not be loaded'}.`));
      }),
    );
    return { worker, remote: wrap<Endpoint>(worker), crashed };
  }
  function ask<T>(request: (remote: Remote<Endpoint>) => Promise<T>): Promise<T> {
    const { remote, crashed } = (running ??= start());
    return Promise.race([request(remote), crashed]);
  }
  return { ask, stop };
}
