import { radians } from '../numerics/grid.ts';
import { GABOR_GAIN, type Field } from './fields.ts';

/**
 * Every field is built from two profiles along each axis, held here for offsets 0…reach. The first is symmetric; the
 * second is symmetric for the hat and antisymmetric for a Gabor.
 *
 *   hat  = second(x)·first(y) + first(x)·second(y)
 *   even = first(x)·first(y) − second(x)·second(y)
 *   odd  = second(x)·first(y) + first(x)·second(y)
 */
export interface Profiles {
  reach: number;
  first: Float64Array;
  second: Float64Array;
}

/** Samples that lie `spacing` pixels apart and already carry a Gaussian blur of variance `blur` px². */
export interface Sampling {
  spacing: number;
  blur: number;
}

export const PIXELS: Sampling = { spacing: 1, blur: 0 };

/**
 * A field's profiles along columns ('x') or down rows ('y'). On blurred samples they are the field with that blur divided
 * out, which for a Gaussian, its derivatives and a Gabor is again a field of the same family.
 */
export function profiles(
  field: Field,
  axis: 'x' | 'y',
  variance: number,
  reach: number,
  { spacing, blur }: Sampling,
): Profiles {
  const first = new Float64Array(reach + 1);
  const second = new Float64Array(reach + 1);
  const left = variance - blur;
  const direction = axis === 'x' ? Math.cos(radians(field.thetaDeg)) : -Math.sin(radians(field.thetaDeg));
  const frequency = (direction * Math.PI) / Math.sqrt(2 * variance);
  const gaborGain = Math.sqrt(GABOR_GAIN / (2 * variance)) * Math.exp((frequency ** 2 * variance * blur) / (2 * left));
  for (let i = 0; i <= reach; i++) {
    const offset = i * spacing;
    const envelope = spacing * Math.sqrt(variance / left) * Math.exp(-(offset * offset) / (2 * left));
    if (field.kind === 'hat') {
      first[i] = envelope;
      second[i] = (envelope * (left - offset * offset)) / (left * left);
    } else {
      first[i] = gaborGain * envelope * Math.cos((frequency * offset * variance) / left);
      second[i] = gaborGain * envelope * Math.sin((frequency * offset * variance) / left);
    }
  }
  return { reach, first, second };
}
