// The blur of `blurRows`, done in linear light.
import type { ColourImage, Planes } from '../../numerics/colour.ts';
import { takeUnwiped } from '../../numerics/spares.ts';
import { blurRows, type Blur } from './blur-rows.ts';
import { withFoveationKernels } from './kernels.ts';
import { strideOf } from './rows.ts';

export function foveatePlanes({ colour, linear }: { colour: Planes; linear: boolean }, blur: Blur): ColourImage {
  const { width, height } = colour[0];
  const planes = colour.every((plane) => plane === colour[0]) ? [colour[0]] : colour;
  const data = new Float32Array(takeUnwiped(12 * width * height));
  const offsets = planes.map((_, channel) => 4 * channel * strideOf(width));
  const [red, green = red, blue = red] = offsets;
  withFoveationKernels((memory) => {
    const { kernels } = memory;
    const pixels = memory.take(3 * width);
    const read = (row: number, into: number) =>
      planes.forEach((plane, channel) => {
        memory.floats.set(plane.data.subarray(row * width, (row + 1) * width), (into + offsets[channel]) / 4);
        if (!linear) kernels.toLinear(into + offsets[channel], width);
      });
    const rowAt = blurRows(memory, { width, height, channels: planes.length, sampleBytes: 4 }, blur, read);
    for (let row = 0; row < height; row++) {
      const at = rowAt(row);
      for (const offset of offsets) kernels.toSrgb(at + offset, width);
      kernels.interleave(at + red, at + green, at + blue, width, pixels);
      data.set(memory.view(pixels, 3 * width), 3 * width * row);
    }
  });
  return { width, height, data, channels: 3 };
}
