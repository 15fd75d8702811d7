import { CHAPTERS } from '../figures/spec/catalogue.ts';
import { keysOf } from '../figures/spec/outline.ts';

/** Every figure with the declarations of the parameters it depends on. */
export function list() {
  return CHAPTERS.flatMap((chapter) =>
    Object.entries(chapter.figures).map(([id, figure]) => ({
      chapter: chapter.id,
      figure: id,
      title: figure.title,
      params: keysOf(figure).map((key) => ({ key, ...chapter.params[key] })),
    })),
  );
}
