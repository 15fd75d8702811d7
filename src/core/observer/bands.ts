// What is kept of one scale's linear responses.
import { crop } from '../numerics/image.ts';
import { takeSpare } from '../numerics/spares.ts';
import { release, type Quadrature } from './channels.ts';
import { part, sitesIn, type Lattice } from './lattice.ts';
import { overhangOf, pooled, type Window } from './pool.ts';

/** The cells of one scale that a target moves. */
export interface Band {
  frequencyCpd: number;
  lattice: Lattice;
  /** A factor on all its responses, if they are not as they were found. */
  gain?: number;
  /** In a draft, how many true sites each of its own stands for. */
  sitesEach?: number;
  /**
   * For each orientation, in units of contrast: the target's even and odd responses and its pool. On a scene, the scene's
   * three follow, and then the pool of their product, which together give the pool at any contrast of the target.
   */
  cells: Float32Array[][];
}

/** Sites where the target's energy is under this share of the band's greatest are left out. */
const LEAST_ENERGY = 1e-6;

function multiply({ even, odd }: Quadrature, other: Quadrature, into: Float32Array): void {
  const { even: otherEven, odd: otherOdd } = other;
  for (let i = 0; i < even.length; i++) into[i] = even[i] * otherEven[i] + odd[i] * otherOdd[i];
}

/** The least rectangle that holds all energy worth keeping, if any is above `floor`. */
function windowOf(energies: readonly Float32Array[], { across, down }: Lattice, floor: number): Window | undefined {
  const [columns, rows] = [new Float32Array(across.count), new Float32Array(down.count)];
  const [a, b, c, d] = energies;
  for (let y = 0, at = 0; y < rows.length; y++) {
    for (let x = 0; x < columns.length; x++, at++) {
      const energy = a[at] + b[at] + c[at] + d[at];
      if (energy > rows[y]) rows[y] = energy;
      if (energy > columns[x]) columns[x] = energy;
    }
  }
  const least = Math.max(floor, LEAST_ENERGY * rows.reduce((a, b) => Math.max(a, b)));
  const kept = (energy: number) => energy > least;
  const [left, top] = [columns.findIndex(kept), rows.findIndex(kept)];
  if (left < 0) return undefined;
  return { left, top, width: columns.findLastIndex(kept) + 1 - left, height: rows.findLastIndex(kept) + 1 - top };
}

/** Turns responses to light into responses to contrast (Weber's law), given the mean light at each cell. */
export function adapt(responses: readonly Quadrature[], light: Float32Array, surround: number, darkest: number): void {
  for (let i = 0; i < light.length; i++) light[i] = 1 / Math.max(darkest, surround + light[i]);
  for (const { even, odd } of responses) {
    for (let i = 0; i < light.length; i++) {
      even[i] *= light[i];
      odd[i] *= light[i];
    }
  }
}

/** Keeps the responses of one scale where the target moves any, and adds their pools. */
export function gather(own: Quadrature[], scene: Quadrature[] | undefined, lattice: Lattice, floor: number) {
  const overhang = overhangOf(lattice);
  const padded = own.map(() => new Float32Array(takeSpare(4 * (sitesIn(lattice) + 2 * overhang))));
  const products = padded.map((plane) => plane.subarray(overhang));
  const multiplyAll = (a: Quadrature[], b: Quadrature[]) => products.forEach((into, i) => multiply(a[i], b[i], into));
  multiplyAll(own, own);
  const window = windowOf(products, lattice, floor);
  if (!window) return undefined;

  const { left, top, width, height } = window;
  function cut(data: Float32Array): Float32Array {
    if (width * height === data.length) return data;
    const piece = crop({ width: lattice.across.count, height: lattice.down.count, data }, left, top, width, height);
    release(data);
    return piece.data;
  }
  const pools = () => own.map((_, orientation) => pooled(padded, lattice, orientation, window));
  const ownPools = pools();
  const [scenePools, productPools] = (scene ? [scene, own] : []).map((other) => {
    multiplyAll(scene ?? own, other);
    return pools();
  });
  release(...padded);
  return {
    lattice: { across: part(lattice.across, left, width), down: part(lattice.down, top, height) },
    cells: own.map(({ even, odd }, i) => [
      cut(even),
      cut(odd),
      ownPools[i],
      ...(scene ? [cut(scene[i].even), cut(scene[i].odd), scenePools[i], productPools[i]] : []),
    ]),
  };
}
