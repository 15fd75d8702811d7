import { wrap } from 'comlink';
import type { TableQuestion } from '../core/table/read-table.ts';
import type { FileAnswer, FileJobs } from './files.worker.ts';

/** Why a file could not be used, and what to ask the reader if an answer would help. */
export class FileProblem extends Error {
  constructor(
    message: string,
    readonly question?: TableQuestion,
  ) {
    super(message);
  }
}

/** The decoders' memory never shrinks, so the worker ends when it has been idle this long. */
const IDLE_MS = 20_000;

function start() {
  const worker = new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' });
  const crash = new Promise<FileAnswer>((resolve) =>
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      stop();
      resolve({ problem: `The file reader stopped: ${event.message || 'it could not be loaded'}.` });
    }),
  );
  return { worker, crash, call: wrap<(name: string, args: unknown[]) => FileAnswer>(worker) };
}

let running: ReturnType<typeof start> | undefined;
let busy = 0;
let timer: ReturnType<typeof setTimeout>;

function stop(): void {
  running?.worker.terminate();
  running = undefined;
}

/** Reads or writes a file off the UI thread. It throws a `FileProblem`. */
export async function fileJob<Name extends keyof FileJobs>(
  name: Name,
  ...args: Parameters<FileJobs[Name]>
): Promise<Awaited<ReturnType<FileJobs[Name]>>> {
  const { call, crash } = (running ??= start());
  clearTimeout(timer);
  busy++;
  try {
    const answer = await Promise.race([call(name, args), crash]);
    if ('problem' in answer) throw new FileProblem(answer.problem, answer.question);
    return answer.value as never;
  } finally {
    if (--busy === 0) timer = setTimeout(stop, IDLE_MS);
  }
}
