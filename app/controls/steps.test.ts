import { expect, test } from 'vitest';
import { CHAPTERS } from '../../src/figures/spec/catalogue.ts';
import { trackOf } from './steps.ts';

const numbers = CHAPTERS.flatMap(({ id, params }) =>
  Object.entries(params)
    .filter(([, { kind }]) => kind === 'number')
    .map(([key, spec]) => [`${id} ${key}`, spec]),
);

test.each(numbers)('the slider for %s reaches both ends, by pointer and by key', (_, spec) => {
  const track = trackOf(spec);
  expect([track.toValue(track.min), track.toValue(track.max)]).toEqual([spec.min, spec.max]);
  for (const [direction, end] of [
    [1, spec.max],
    [-1, spec.min],
  ]) {
    let value = spec.default;
    for (let press = 0; press < 400; press++) value = track.next(value, direction);
    expect(value).toBe(end);
  }
});
