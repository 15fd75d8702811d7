import FFT from 'fft.js';
import { waveletIntegral } from './wavelet.ts';

/**
 * The continuous wavelet transform of a row of pixels, at any widths `a` in pixels: ∫ s(x) Ψ((x − z)/a) dx at
 * the centre z of every pixel, over the area of Ψ's positive lobe. So it is a mean to the left of z less a mean to the
 * right, and a step from 1 down to 0 gives 1 at every width.
 *
 * Pixels are flat and the end ones go on for ever. By parts, the integral is then exactly a sum over the jumps between
 * pixels of Ψ's own integral, which is a convolution.
 */
export function waveletTransform(signal: ArrayLike<number>, c: number): (widths: readonly number[]) => Float64Array[] {
  const { length } = signal;
  const size = 2 ** Math.ceil(Math.log2(Math.max(4, 2 * length)));
  const fft = new FFT(size);
  const [jumps, kernel, product] = [0, 1, 2].map(() => new Float64Array(2 * size));
  for (let i = 1; i < length; i++) product[2 * i] = signal[i - 1] - signal[i];
  fft.transform(jumps, product);
  const lobe = waveletIntegral(0, c);

  /** Two widths at once, as the real and the imaginary part. */
  function atPair(pair: readonly number[]): Float64Array[] {
    // The jump into pixel i lies half a pixel before that pixel's centre.
    product.fill(0);
    pair.forEach((a, part) => {
      for (let k = 0; k < length && k < a * (c + 20); k++)
        product[2 * k + part] = product[2 * (size - 1 - k) + part] = waveletIntegral((k + 0.5) / a, c) / lobe;
    });
    fft.transform(kernel, product);
    for (let i = 0; i < 2 * size; i += 2) {
      product[i] = jumps[i] * kernel[i] - jumps[i + 1] * kernel[i + 1];
      product[i + 1] = jumps[i] * kernel[i + 1] + jumps[i + 1] * kernel[i];
    }
    fft.inverseTransform(kernel, product);
    return pair.map((_, part) => {
      const row = new Float64Array(length);
      for (let i = 0; i < length; i++) row[i] = kernel[2 * i + part];
      return row;
    });
  }
  return (widths) => widths.flatMap((_, i) => (i % 2 ? [] : atPair(widths.slice(i, i + 2))));
}
