/** The integral of x^k over d ln x, and the mean and variance of ln x under that weight. */
export interface PowerIntegral {
  logIntegral: number;
  mean: number;
  variance: number;
}

/** Below this the closed forms cancel, and their series are exact to rounding. */
const NEAR_ZERO = 0.03;

/**
 * Every integral over a power law in this model, as a function of the exponent k, with its first two derivatives.
 * Written about the middle of the range it is sinh(t)/t, which is smooth through k = 0, where Eq. 3 has a special case.
 */
export function powerIntegral(low: number, high: number): (k: number) => PowerIntegral {
  const half = Math.log(high / low) / 2;
  const middle = Math.log(low) + half;
  return (k) => {
    const t = k * half;
    const t2 = t * t;
    const small = Math.abs(t) < NEAR_ZERO;
    // One exponential serves for both hyperbolic functions.
    const grown = Math.expm1(Math.abs(t));
    const sinh = (Math.sign(t) * grown * (grown + 2)) / (2 * (grown + 1));
    const cosh = Math.sqrt(1 + sinh * sinh);
    const sinhc = small ? 1 + t2 * (1 / 6 + t2 * (1 / 120 + t2 / 5040)) : sinh / t;
    const shift = small ? t * (1 / 3 - t2 * (1 / 45 - (t2 * 2) / 945)) : cosh / sinh - 1 / t;
    const spread = small ? 1 / 3 - t2 * (1 / 15 - t2 * (2 / 189 - t2 / 675)) : 1 / t2 - 1 / (sinh * sinh);
    return {
      logIntegral: k * middle + Math.log(2 * half * sinhc),
      mean: middle + half * shift,
      variance: half * half * spread,
    };
  };
}
