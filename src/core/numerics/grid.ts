/** `count` evenly spaced values, both ends included exactly. */
export function linspace(from: number, to: number, count: number): number[] {
  // Array.from takes several times as long.
  const values = [];
  for (let i = 0; i < Math.floor(count); i++)
    values.push(i === count - 1 ? to : from + ((to - from) * i) / (count - 1));
  return values;
}

/** `count` values in equal ratios, both ends included. */
export function logspace(from: number, to: number, count: number): number[] {
  return linspace(0, 1, count).map((t) => (t === 1 ? to : from * (to / from) ** t));
}

/** The whole numbers from `from` to `to`, both included. */
export function integers(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export const radians = (angleDeg: number): number => (angleDeg * Math.PI) / 180;
export const degrees = (angleRad: number): number => (angleRad * 180) / Math.PI;
