// Stand-ins for the cells, while a setting is being dragged.
import type { Band } from './bands.ts';
import { sitesIn, type Line } from './lattice.ts';
import { opticalTransfer } from './optics.ts';
import { channelGain } from './reach.ts';
import { STANDARD, type Front } from './settings.ts';

/** An even sample of each band that has over `mostSites`. The read-out lets each site stand for the area around it. */
export function thinned(bands: readonly Band[], mostSites: number): Band[] {
  return bands.map((band) => {
    const stride = Math.ceil(Math.sqrt(sitesIn(band.lattice) / mostSites));
    if (stride === 1) return band;
    const [across, down] = [band.lattice.across, band.lattice.down].map(({ count, firstDeg, stepDeg }) => ({
      count: Math.ceil(count / stride),
      firstDeg,
      stepDeg: stride * stepDeg,
    }));
    function sample(plane: Float32Array): Float32Array {
      const kept = new Float32Array(across.count * down.count);
      for (let y = 0, at = 0; y < down.count; y++)
        for (let x = 0; x < across.count; x++) kept[at++] = plane[stride * (y * band.lattice.across.count + x)];
      return kept;
    }
    return {
      ...band,
      sitesEach: stride ** 2,
      lattice: { across, down },
      cells: band.cells.map((planes) => planes.map(sample)),
    };
  });
}

/** Roughly the same cells from `ratio` times as far, at no cost: each band takes the gain of its new frequency. */
export function fromFurther(bands: readonly Band[], ratio: number, { optics, pupil }: Front): Band[] {
  const passed = (cpd: number) => channelGain(cpd, STANDARD.x0) * (optics ? opticalTransfer(cpd, pupil) : 1);
  const shrunk = ({ count, firstDeg, stepDeg }: Line) => ({
    count,
    firstDeg: firstDeg / ratio,
    stepDeg: stepDeg / ratio,
  });
  return bands.map(({ frequencyCpd, lattice: { across, down }, sitesEach, cells }) => ({
    frequencyCpd: ratio * frequencyCpd,
    lattice: { across: shrunk(across), down: shrunk(down) },
    gain: passed(ratio * frequencyCpd) / passed(frequencyCpd),
    sitesEach,
    cells,
  }));
}
