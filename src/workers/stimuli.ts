import { wrap, type Remote } from 'comlink';
import type { StimuliEndpoint } from './stimuli.worker.ts';

let line: { remote: Remote<StimuliEndpoint>; crashed: Promise<never> } | undefined;

function start() {
  const worker = new Worker(new URL('./stimuli.worker.ts', import.meta.url), { type: 'module' });
  const crashed = new Promise<never>((_, reject) => {
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      worker.terminate();
      line = undefined;
      reject(new Error(event.message || 'The worker that makes the patches could not start.'));
    });
  });
  return { remote: wrap<StimuliEndpoint>(worker), crashed };
}

/** Asks the experiment's worker for something. If it crashes the request fails, and the next one starts another. */
export function askStimuli<T>(request: (remote: Remote<StimuliEndpoint>) => Promise<T>): Promise<T> {
  const { remote, crashed } = (line ??= start());
  return Promise.race([request(remote), crashed]);
}
