// AssemblyScript, compiled by scripts/build-kernels.ts. Addresses are in bytes.
export { heapStart } from '../../../numerics/assembly/common';

/** A unit's value in each of four trials, as doubles. */
const UNIT = 32;

/**
 * Runs four trials abreast. `rates` holds every unit's drive at each of `steps` times, and each becomes its rate. `links` holds,
 * for each link, its weight and then its source's offset in bytes, 16 bytes in all. Each unit's links end at its count in `ends`.
 */
export function run(
  links: usize,
  ends: usize,
  units: i32,
  rates: usize,
  steps: i32,
  conductances: usize,
  kept: f64,
): void {
  const bytes = <usize>(UNIT * units);
  for (let now = rates; steps > 0; steps--, now += bytes) {
    for (let at: usize = 0; at < bytes; at += 16) {
      const divisor = f64x2.add(f64x2.splat(1), v128.load(conductances + at));
      v128.store(now + at, f64x2.div(v128.load(now + at), f64x2.mul(divisor, divisor)));
    }
    for (let unit = 0, link = links, to = conductances; unit < units; unit++, to += UNIT) {
      let first = f64x2.splat(0);
      let second = first;
      for (const end = links + 16 * load<usize>(ends + 4 * unit); link < end; link += 16) {
        const weight = v128.load64_splat(link);
        const from = now + load<usize>(link, 8);
        first = f64x2.add(first, f64x2.mul(weight, v128.load(from)));
        second = f64x2.add(second, f64x2.mul(weight, v128.load(from, 16)));
      }
      v128.store(to, relaxed(v128.load(to), first, kept));
      v128.store(to, relaxed(v128.load(to, 16), second, kept), 16);
    }
  }
}

function relaxed(conductance: v128, pool: v128, kept: f64): v128 {
  return f64x2.add(f64x2.mul(f64x2.splat(kept), conductance), f64x2.mul(f64x2.splat((1 - kept) / 2), pool));
}
