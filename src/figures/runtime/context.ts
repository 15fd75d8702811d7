import { InputError } from '../../core/errors.ts';
import type { GreyImage } from '../../core/image/image.ts';
import type { Steps } from '../../core/numerics/steps.ts';
import { parseInlineTable } from '../spec/inline-table.ts';
import type { Context } from '../spec/model.ts';
import { isPhotograph, PHOTOGRAPHS } from '../spec/photographs.ts';
import type { Client, Stages } from './stages.ts';

/** What differs between a worker, the command line and a test. */
export interface Host {
  stages: Stages;
  loadImage(name: string): Promise<GreyImage>;
}

const SLICE_MS = 12;

/** Lets waiting messages through. A timer would do, but browsers hold repeated ones back by 4 ms or more. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(null);
  });
}

async function runInSlices<T>(label: string, steps: Steps<T>, { signal, onProgress }: Client): Promise<T> {
  for (let sliceEnd = performance.now() + SLICE_MS; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    onProgress({ label, fraction: step.value });
    await nextTask();
    signal.throwIfAborted();
    sliceEnd = performance.now() + SLICE_MS;
  }
}

export function createContext(
  host: Host,
  client: Client = { signal: new AbortController().signal, onProgress: () => {} },
): Context {
  const stage: Context['stage'] = (key, compute) =>
    host.stages.get(JSON.stringify(key), client, (inner) => compute(createContext(host, inner)));
  return {
    stage,
    run: (label, steps) => runInSlices(label, steps, client),
    image: (name) =>
      stage(['image', name], async () => ({
        ...(await host.loadImage(name)),
        label: isPhotograph(name) ? PHOTOGRAPHS[name].label : name,
      })),
    async table(spec, value) {
      if (value === '') return undefined;
      const parsed = parseInlineTable(value, spec.columns);
      if ('problem' in parsed) throw new InputError(`The table ${parsed.problem}.`);
      return parsed.value as never;
    },
  };
}
