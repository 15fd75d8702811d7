import { InputError } from '../../core/errors.ts';
import { chapterOf } from '../spec/catalogue.ts';
import { CLAIMS, figureOf, keysOf } from '../spec/outline.ts';
import type { Ledger } from '../spec/ledger.ts';
import type { Context, Job, Model, Result } from '../spec/model.ts';
import { defaultsOf, pick } from '../spec/params.ts';
import { judge } from './judge.ts';

const models = import.meta.glob<Record<string, Model>>('../*/models.ts', { import: 'models' });
const ledgers = import.meta.glob<Ledger>('../*/claims.ts', { import: 'ledger' });

/** The one way in to the models, for the workers, the command line and the tests. */
export async function runFigure(job: Job, context: Context): Promise<Result> {
  const chapter = chapterOf(job.chapter);
  const figure = chapter && figureOf(chapter, job.figure);
  if (!chapter || !figure) throw new InputError(`There is no figure ${job.chapter}/${job.figure}.`);
  if (job.figure === CLAIMS) return judge(chapter, await ledgers[`../${chapter.id}/claims.ts`](), context);

  const model = (await models[`../${chapter.id}/models.ts`]())[job.figure];
  return model(pick({ ...defaultsOf(chapter.params), ...job.params }, keysOf(figure)), context);
}
