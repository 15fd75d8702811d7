import { blankImage, type GreyImage } from '../numerics/image.ts';
import { addResampled, pixelLattice } from './lattice.ts';
import type { Reading } from './read-out.ts';

/** A band with less than this share of the evidence would not show. */
const LEAST_SHARE = 1e-4;

/** d′² per square degree, over the area of an image. What cells beyond its edges add is left out. */
export function evidenceMap(
  { bands, dPrime }: Reading,
  size: Omit<GreyImage, 'data'>,
  ppd: number,
  longestSide = 128,
): GreyImage {
  const scale = Math.min(1, longestSide / Math.max(size.width, size.height));
  const [width, height] = [size.width, size.height].map((side) => Math.max(1, Math.round(side * scale)));
  const map = blankImage(width, height);
  const lattice = {
    across: pixelLattice(map, (ppd * width) / size.width).across,
    down: pixelLattice(map, (ppd * height) / size.height).down,
  };
  for (const { band, evidence, total } of bands) {
    if (total <= LEAST_SHARE * dPrime ** 2) continue;
    const { across, down } = band.lattice;
    addResampled(evidence, band.lattice, map.data, lattice, 1 / (across.stepDeg * down.stepDeg));
  }
  return map;
}
