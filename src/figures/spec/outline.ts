import type { ParamSet } from './params.ts';

export interface FigureSpec<Key extends string = string> {
  title: string;
  /** The parameters whose controls stand beside the figure. */
  controls: readonly Key[];
  /** The other parameters that it depends on, folded away under "More settings". */
  more?: readonly Key[];
  /** Figures that name the same worker share its cache. Heavy ones get their own, so that they hold up no others. */
  worker?: string;
  /**
   * Asks for a second result to draw as a faint ghost: the one with these parameters back at their defaults.
   * It is computed only while one of them differs.
   */
  ghost?: readonly Key[];
  /** The image parameter for which the reader's camera may stand in. */
  camera?: Key;
}

export interface Chapter<Params extends ParamSet = ParamSet, Figures = Record<string, FigureSpec>> {
  id: string;
  /** Its place in the book, from 1. */
  number: number;
  title: string;
  /** The paper, as it is cited in running text and in full. */
  paper: { short: string; citation: string };
  params: Params;
  figures: Figures;
}

export function defineChapter<
  Params extends ParamSet,
  const Figures extends Record<string, FigureSpec<keyof Params & string>>,
>(chapter: Chapter<Params, Figures>): Chapter<Params, Figures> {
  return chapter;
}

/** Every parameter that a figure depends on. */
export function keysOf({ controls, more = [] }: FigureSpec): string[] {
  return [...controls, ...more];
}

type KeysOf<Figure> = Figure extends { controls: readonly (infer Shown)[] }
  ? Shown | (Figure extends { more: readonly (infer Folded)[] } ? Folded : never)
  : never;

/** The values that one figure's model and view receive: those it declares, and no others. */
export type FigureParams<C extends Chapter, Id extends keyof C['figures']> = {
  readonly [Key in KeysOf<C['figures'][Id]> & keyof C['params']]: C['params'][Key]['default'];
};

/** The claims table is addressed like a figure: `#/<chapter>/claims`. */
export const CLAIMS = 'claims';
export const CLAIMS_FIGURE: FigureSpec = { title: 'Claims', controls: [], worker: CLAIMS };

export function figureOf(chapter: Chapter, id: string): FigureSpec | undefined {
  if (id === CLAIMS) return CLAIMS_FIGURE;
  return Object.hasOwn(chapter.figures, id) ? chapter.figures[id] : undefined;
}
