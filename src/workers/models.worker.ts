import { transfer } from 'comlink';
import { InputError } from '../core/errors.ts';
import { giveSpare } from '../core/numerics/spares.ts';
import { createContext, type Host } from '../figures/runtime/context.ts';
import { runFigure } from '../figures/runtime/run.ts';
import { Stages } from '../figures/runtime/stages.ts';
import type { ColourPicture, Context, Picture, Progress } from '../figures/spec/model.ts';
import { LIVE } from '../figures/spec/own.ts';
import { serve } from './endpoint.ts';
import { pack } from './hand-over.ts';
import { loadColour, loadImage } from './load-image.ts';
import type { Answer, Endpoint, FileSource, Outcome } from './protocol.ts';

const PROGRESS_EVERY_MS = 100;

const controllers = new Map<number, AbortController>();
let site: { url: string; onProgress: (id: number, progress: Progress) => void; fileSource: FileSource };

function valueOf<T>(answer: Answer<T>): T {
  if ('problem' in answer) throw new InputError(answer.problem);
  return answer.value;
}

async function nextFrame() {
  const [bitmap, readers] = await Promise.all([site.fileSource.frame(), import('./canvas-image.ts')]);
  if (!bitmap) throw new InputError('The camera has stopped.');
  // Earlier frames will not be asked for again.
  host.stages.clear(LIVE);
  return { bitmap, ...readers };
}

async function cameraFrame(): Promise<Picture> {
  const { bitmap, frameOf } = await nextFrame();
  return { ...frameOf(bitmap), label: 'Your camera' };
}

async function colourCameraFrame(): Promise<ColourPicture> {
  const { bitmap, colourFrameOf } = await nextFrame();
  const colour = colourFrameOf(bitmap);
  return { width: colour[0].width, height: colour[0].height, colour, linear: false, label: 'Your camera' };
}

const host: Host = {
  stages: new Stages(),
  loadImage: (name) => loadImage(name, site.url),
  ownImage: async (name) => (LIVE.test(name) ? cameraFrame() : valueOf(await site.fileSource.image(name))),
  loadColour: (name) => loadColour(name, site.url),
  ownColour: async (name) => (LIVE.test(name) ? colourCameraFrame() : valueOf(await site.fileSource.colourImage(name))),
  ownTable: async (id) => valueOf(await site.fileSource.table(id)),
};

/** Does one job so that it reports progress and can be cancelled. */
async function attempt<T>(id: number, work: (context: Context) => Promise<T>): Promise<Outcome<T>> {
  const controller = new AbortController();
  controllers.set(id, controller);
  let reportedAt = performance.now();
  const onProgress = (progress: Progress) => {
    if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = performance.now();
    site.onProgress(id, progress);
  };
  try {
    return { status: 'done', result: await work(createContext(host, { signal: controller.signal, onProgress })) };
  } catch (error) {
    if (controller.signal.aborted) return { status: 'cancelled' };
    if (error instanceof InputError) return { status: 'refused', message: error.message };
    console.error(error);
    return { status: 'failed', message: error instanceof Error ? error.message : String(error) };
  } finally {
    controllers.delete(id);
  }
}

const endpoint: Endpoint = {
  connect(url, onProgress, fileSource) {
    site = { url, onProgress, fileSource };
  },

  useThreads(count, run) {
    host.threads = { count, run };
  },

  async run(id, job, known, spares) {
    const startedAt = performance.now();
    spares.forEach(giveSpare);
    const outcome = await attempt(id, (context) => runFigure(job, context));
    if (outcome.status !== 'done') return outcome;
    const { sent, buffers } = pack(outcome.result, (buffer) => host.stages.holds(buffer), known);
    return transfer({ status: 'done', result: sent, tookMs: performance.now() - startedAt }, buffers);
  },

  rehearse: (id, job) => attempt(id, async (context) => void (await runFigure(job, context))),

  judge: (id, chapter) =>
    attempt(id, async (context) => (await import('../figures/runtime/judge.ts')).judgePaper(chapter, context)),

  judgeExtensions: (id, chapter) =>
    attempt(id, async (context) => (await import('../figures/runtime/judge.ts')).judgeExtensions(chapter, context)),

  sweep: (id, chapter, row) =>
    attempt(id, async (context) =>
      (await import('../figures/runtime/robustness.ts')).robustnessOf(chapter, row, context),
    ),

  cancel(id) {
    controllers.get(id)?.abort();
  },

  forget: () => host.stages.clear(),
};

serve(endpoint);
