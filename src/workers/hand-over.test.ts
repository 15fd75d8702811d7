import { expect, test } from 'vitest';
import { pack, spentBuffers, unpack } from './hand-over.ts';

test('cached pixels stay in the worker and travel once; fresh ones move', () => {
  const cached = Float32Array.of(1, 2);
  const travel = (fresh, known) => {
    const result = {
      tables: {},
      rasters: { still: { data: cached }, moving: { data: fresh }, twin: { data: fresh }, none: undefined },
    };
    const { sent, buffers } = pack(result, (buffer) => buffer === cached.buffer, [...known.keys()]);
    return unpack(structuredClone(sent, { transfer: buffers }), known);
  };
  const fresh = Float32Array.of(3);
  const first = travel(fresh, new Map());
  expect([cached.length, fresh.length]).toEqual([2, 0]);
  const { rasters } = travel(Float32Array.of(4), first.kept).result;
  expect(spentBuffers(first.result).map((buffer) => [...new Float32Array(buffer)])).toEqual([[3]]);
  expect(rasters.still.data).toBe(first.result.rasters.still.data);
  expect([rasters.still, rasters.moving, rasters.twin].map(({ data }) => [...data])).toEqual([[1, 2], [4], [4]]);
});
