import type { Raster, Result } from '../figures/spec/model.ts';
import { packTables, unpackTables, type SentTables } from './columns.ts';

/** A raster on its way to the page. Cached pixels have a `serial`, and are left out if the page has them already. */
type Sent = Omit<Raster, 'data'> & { data?: Float32Array; serial?: number };
export type SentResult = Omit<Result, 'rasters' | 'tables'> & { rasters: Record<string, Sent>; tables: SentTables };

const serials = new WeakMap<Float32Array, number>();
let nextSerial = 0;

/** In the worker: a result, and the buffers that can move with it. What is in the cache must stay, so it is copied. */
export function pack(result: Result, isCached: (buffer: ArrayBufferLike) => boolean, known: readonly number[]) {
  const buffers = new Set<ArrayBufferLike>();
  const rasters: SentResult['rasters'] = {};
  for (const [name, raster] of Object.entries(result.rasters)) {
    if (!raster) continue;
    const sent: Sent = (rasters[name] = { ...raster });
    if (isCached(raster.data.buffer)) {
      serials.set(raster.data, (sent.serial = serials.get(raster.data) ?? nextSerial++));
      sent.data = known.includes(sent.serial) ? undefined : raster.data.slice();
    }
    for (const array of [sent.data, sent.mask, sent.rgba])
      if (array && !isCached(array.buffer)) buffers.add(array.buffer);
  }
  return { sent: { ...result, rasters, tables: packTables(result.tables) }, buffers: [...buffers] as ArrayBuffer[] };
}

const shared = new WeakSet<Float32Array>();

/** On the page: the result made whole from `known`, and the cached pixels to remember for the next one. */
export function unpack(sent: SentResult, known: ReadonlyMap<number, Float32Array>) {
  const kept = new Map<number, Float32Array>();
  const rasters = Object.entries(sent.rasters).map(([name, { serial, data: given, ...raster }]) => {
    const data = (given ?? known.get(serial as number)) as Float32Array;
    if (serial !== undefined) {
      kept.set(serial, data);
      shared.add(data);
    }
    return [name, { ...raster, data }];
  });
  const result: Result = { ...sent, tables: unpackTables(sent.tables), rasters: Object.fromEntries(rasters) };
  return { result, kept };
}

/** On the page: the memory of a result that is no longer shown, apart from the pixels that later results share. */
export function spentBuffers({ rasters }: Result): ArrayBuffer[] {
  const arrays = Object.values(rasters).flatMap((raster) =>
    raster && !shared.has(raster.data) ? [raster.data, raster.mask, raster.rgba] : [],
  );
  return [...new Set(arrays.flatMap((array) => (array?.buffer as ArrayBuffer | undefined) ?? []))];
}
