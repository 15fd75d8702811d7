import { expect, test } from 'vitest';
import { clamp } from '../numerics/grid.ts';
import { seededRandom } from '../numerics/random.ts';
import { waveletTransform } from './transform.ts';
import { wavelet } from './wavelet.ts';

test.each([
  [0.5, 1],
  [3, 0.05],
  [2, 9],
  [20, 1],
])('at a = %d and c = %d it is the integral that defines it', (a, c) => {
  const signal = Array.from({ length: 31 }, seededRandom(1));
  const ours = waveletTransform(signal, c)([a])[0];
  for (const pixel of [0, 7, 30]) {
    let [total, lobe] = [0, 0];
    for (let step = -100 * Math.ceil(a * (c + 12)); step < 100 * a * (c + 12); step++) {
      const offset = (step + 0.5) / 100;
      const psi = wavelet(offset / a, c);
      total += psi * signal[clamp(Math.floor(pixel + 0.5 + offset), 0, 30)];
      lobe += Math.max(0, psi);
    }
    expect(ours[pixel]).toBeCloseTo(total / lobe, 4);
  }
});

test('uniform light gives nothing, even in a row of one pixel', () => {
  expect(
    [...waveletTransform([0.7], 1)([4])[0], ...waveletTransform([0.2, 0.2, 0.2], 50)([0.5])[0]].map(Math.abs),
  ).toEqual([0, 0, 0, 0]);
});

test('widths that are transformed together give what each gives alone', () => {
  const transform = waveletTransform([0.1, 0.9, 0.9, 0.3, 0.5, 0.2, 0.2], 1.5);
  const widths = [0.5, 3, 20];
  transform(widths).forEach((row, i) =>
    expect([...row]).toEqual([...transform([widths[i]])[0]].map((value) => expect.closeTo(value, 12))),
  );
});
