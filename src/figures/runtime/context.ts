import { InputError } from '../../core/errors.ts';
import type { Planes } from '../../core/numerics/colour.ts';
import type { GreyImage } from '../../core/numerics/image.ts';
import type { Steps } from '../../core/numerics/steps.ts';
import type { Column } from '../../formats/table/columns.ts';
import type { Table } from '../../core/numerics/table.ts';
import { parseInlineTable, tableProblem } from '../spec/inline-table.ts';
import type { ColourPicture, Context, Picture } from '../spec/model.ts';
import { parseOwn } from '../spec/own.ts';
import { hasColour, isPhotograph, isStereo, PHOTOGRAPHS } from '../spec/photographs.ts';
import type { Threads } from '../spec/task.ts';
import { mapTask } from './map-task.ts';
import type { Client, Stages } from './stages.ts';

/** What differs between a worker, the command line and a test. */
export interface Host {
  stages: Stages;
  /** The file of a built-in photograph, as pixels. */
  loadImage(name: string): Promise<GreyImage>;
  /** The same in colour. Without it, the grey one stands in. */
  loadColour?(name: string): Promise<Planes>;
  /** The reader's own image or stored table, or undefined if it is not at hand. */
  ownImage?(name: string): Promise<Picture | undefined>;
  ownColour?(name: string): Promise<ColourPicture | undefined>;
  ownTable?(id: string): Promise<Table | undefined>;
  threads?: Threads;
}

async function openImage(host: Host, name: string): Promise<Picture> {
  if (isPhotograph(name)) return { ...(await host.loadImage(name)), label: PHOTOGRAPHS[name].label };
  if (isStereo(name)) return { ...(await host.loadImage(name)), label: name };
  const picture = await host.ownImage?.(name);
  if (!picture)
    throw new InputError(
      `This link needs an image that is not here (${name}). Add the same file, or open the workspace that holds it.`,
    );
  return picture;
}

async function openColour(host: Host, name: string): Promise<ColourPicture> {
  if (isPhotograph(name) && hasColour(name) && host.loadColour) {
    const colour = await host.loadColour(name);
    return { width: colour[0].width, height: colour[0].height, colour, linear: false, label: PHOTOGRAPHS[name].label };
  }
  const own = isPhotograph(name) ? undefined : await host.ownColour?.(name);
  if (own) return own;
  const { data, linear = false, ...about } = await openImage(host, name);
  const grey = { width: about.width, height: about.height, data };
  return { ...about, linear, colour: [grey, grey, grey] };
}

async function openTable(host: Host, id: string, columns: readonly Column[]): Promise<Table> {
  const table = await host.ownTable?.(id);
  if (!table)
    throw new InputError(
      `This link needs a table that is not here (${id}). Add the same file, or open the workspace that holds it.`,
    );
  const problem = tableProblem(table, columns);
  if (problem) throw new InputError(`The table ${problem}.`);
  return table;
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
    memo: (key, compute, slot) => host.stages.getNow(JSON.stringify(key), compute, slot),
    run: (label, steps) => runInSlices(label, steps, client),
    map: (label, task, items) => mapTask(label, task, items, client, host.threads),
    image: (name) => stage(['image', name], () => openImage(host, name)),
    colourImage: (name) => stage(['colour image', name], () => openColour(host, name)),
    async table(spec, value) {
      if (value === '') return undefined;
      if (parseOwn(value)) {
        return stage(['table', value, spec.label], () => openTable(host, value, spec.columns)) as never;
      }
      const parsed = parseInlineTable(value, spec.columns);
      if ('problem' in parsed) throw new InputError(`The table ${parsed.problem}.`);
      return parsed.value as never;
    },
  };
}
