import { distanceFromHaar, peakOf } from '../../core/binocular/integrals.ts';
import { familyWavelet, type Member } from '../../core/binocular/wavelet.ts';
import { longTable } from './rows.ts';
import { pointsFor } from './sampling.ts';

/** The paper's curves as `paper`, and the reader's as `model`: they differ in the coefficient `key`. */
function family<Key extends keyof Member>(key: Key, values: number[], own: Member, [from, to]: [number, number]) {
  const curve = (member: Member) => {
    const x = pointsFor([member], from, to);
    return { x, psi: x.map((at) => familyWavelet(at, member)) };
  };
  const paper = longTable(
    key,
    values.map((value) => [value, curve({ ...own, [key]: value })]),
  );
  return { model: curve(own), paper };
}

/** Fig. 1, at a = 0.2. The paper does not print its five values of c. */
export function shapes({ c }: { c: number }) {
  const own = { a: 0.2, c, z: 0 };
  const edge = own.a * c;
  const reach = Math.max(2.5, Math.ceil(edge + 0.5));
  const haar = { x: [-reach, -edge, -edge, 0, 0, edge, edge, reach], haar: [0, 0, 1, 1, -1, -1, 0, 0] };
  return {
    values: { peakHeight: peakOf(c).height, distanceFromHaar: distanceFromHaar(c), lobeLength: edge, reach },
    tables: { ...family('c', [0.5, 1, 2, 4, 8], own, [-reach, reach]), haar },
    rasters: {},
    warnings: [],
  };
}

/** Fig. 2, at c = 7. */
export function widths({ a }: { a: number }) {
  const own = { a, c: 7, z: 0 };
  const reach = Math.max(6, Math.ceil(10 * a));
  return {
    values: { lobeLength: a * own.c, reach },
    tables: family('a', [0.1, 0.08, 0.06, 0.04], own, [-reach, reach]),
    rasters: {},
    warnings: [],
  };
}

/** Fig. 3, at a = 0.4 and c = 6. */
export function centres({ z }: { z: number }) {
  return {
    values: {},
    tables: family('z', [0, 10, 20, 30, 40], { a: 0.4, c: 6, z }, [-10, 50]),
    rasters: {},
    warnings: [],
  };
}
