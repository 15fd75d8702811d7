export { blendTile } from './blend';
export { clearScratch, filterColumns, filterRows } from './filter';
export { mixRowsTransposed } from './halve';
export { sampleMap } from './rearrange';

/** Where the kernels' own data end. */
export function heapStart(): usize {
  return __heap_base;
}
