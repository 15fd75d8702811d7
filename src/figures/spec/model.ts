import type { Planes } from '../../core/numerics/colour.ts';
import type { GreyImage, Reduction } from '../../core/numerics/image.ts';
import type { Steps } from '../../core/numerics/steps.ts';
import type { Column, TableOf } from '../../formats/table/columns.ts';
import type { State, TableParam } from './params.ts';
import type { Task } from './task.ts';

export interface Raster extends GreyImage {
  /** The values at the two ends of its colour scale. They should hold still while a slider moves. */
  range: readonly [number, number];
  /** In colour: `data` is rows × columns × 3, sRGB from 0 to 1, as `colourImage` makes it, and `range` is [0, 1]. */
  channels?: 3;
  /** In a draft in colour, its pixels as a canvas takes them. `data` is then empty. */
  rgba?: Int32Array;
  /** 0 where there is nothing to show. */
  mask?: Uint8Array;
  /** In a draft, the size of the raster that it stands for, if a view needs that. */
  standsFor?: { width: number; height: number };
  /** A generated stimulus, which readers can also save as a 16-bit PNG that spans `range`. */
  stimulus?: boolean;
}

/** An image as a model receives it, with values from 0 to 1. */
export interface Picture extends GreyImage {
  /** What to call it in tables and messages: a photograph's title or the reader's file name. */
  label: string;
  /** What was done in reading it, worded to follow the label. Every figure that uses it shows them. */
  notes?: readonly string[];
  reduction?: Reduction;
  /** Its size before it was reduced, if it was. */
  original?: { width: number; height: number };
  /** Whether the values are proportional to light, and not sRGB's codes. */
  linear?: boolean;
}

/** The same in colour. `linearPlanes` gives its light, and `colourImage` shows it. */
export interface ColourPicture extends Omit<Picture, 'data'> {
  colour: Planes;
  linear: boolean;
}

/** All that a figure shows. Every number in it is finite: leave out what is undefined, and say why in `warnings`. */
export interface Result {
  values: Readonly<Record<string, number | boolean | undefined>>;
  tables: Readonly<
    Record<string, Record<string, readonly number[] | readonly string[] | readonly boolean[]> | undefined>
  >;
  rasters: Readonly<Record<string, Raster | undefined>>;
  warnings: readonly string[];
}

export interface Progress {
  label: string;
  fraction: number;
}

/** A value that is given a `slot` takes the place of the last that was. */
export type Memo = <T extends object>(key: readonly unknown[], compute: () => T, slot?: string) => T;

/** What a model may ask of whoever runs it: a worker, the command line or a test. */
export interface Context {
  /** A quick answer is wanted, which may depend on earlier ones. The true one is asked for afterwards. */
  draft?: boolean;
  /** The image behind an image parameter's value. It is cached: never write to it. */
  image(name: string): Promise<Picture>;
  /** The same in colour. A grey image has one plane three times over. */
  colourImage(name: string): Promise<ColourPicture>;
  /** The table behind a table parameter's value, or undefined if the reader has given none. */
  table<Columns extends readonly Column[]>(
    spec: Pick<TableParam<Columns>, 'label' | 'columns'>,
    value: string,
  ): Promise<TableOf<Columns> | undefined>;
  /**
   * An expensive step, cached under `key`, which must be JSON and name the step and all its inputs. A stage that is under
   * way is shared, and survives the request that began it if another wants it. Inside, use the context that it is given.
   */
  stage<T extends object>(key: readonly unknown[], compute: (context: Context) => T | Promise<T>): Promise<T>;
  /** The same cache, for a step that needs no waiting. */
  memo: Memo;
  /** Runs a long computation in slices, so that it shows progress, can be cancelled and lets other figures through. */
  run<T>(label: string, steps: Steps<T>): Promise<T>;
  /** Runs a task on every item, on all cores, with progress. The outputs are in the items' order. */
  map<Item, Output>(label: string, task: Task<Item, Output>, items: readonly Item[]): Promise<Output[]>;
}

/** A figure as a pure function of its link. It throws `InputError` to state why there can be no result. */
export type Model<Params = State> = (params: Params, context: Context) => Result | Promise<Result>;

/** One request for one figure, as `jobFor` makes it. */
export interface Job {
  folder: string;
  params: State;
  draft?: boolean;
  /** The reader's images among the parameters. */
  ownImages: readonly string[];
  /** Whether the figure opens them in colour. */
  colour?: boolean;
  /** The reader's tables among them, which are checked for control codes. */
  tables: readonly { label: string; columns: readonly Column[]; value: string }[];
}
