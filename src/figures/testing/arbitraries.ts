import fc from 'fast-check';
import { formatInlineTable } from '../spec/inline-table.ts';
import { imageNames } from '../spec/param-text.ts';

/** The same cases on every run; set STRIATE_SEED to explore others. */
export const SEED = Number(process.env.STRIATE_SEED ?? 1995);

// fc.double favours tiny magnitudes, so add values spread evenly along the slider, and its two ends.
function numberIn({ min, max, integer, scale }) {
  if (integer) return fc.oneof(fc.integer({ min, max }), fc.constantFrom(min, max));
  const along = (t) => Math.min(max, scale === 'log' ? min * (max / min) ** t : min + t * (max - min));
  return fc.oneof(
    { weight: 3, arbitrary: fc.noBias(fc.nat(1e6)).map((n) => along(n / 1e6)) },
    { weight: 2, arbitrary: fc.constantFrom(min, max) },
    { weight: 1, arbitrary: fc.double({ min, max, noNaN: true }).map((value) => value + 0) },
  );
}

function tableOf(columns) {
  const number = fc.oneof(
    fc.integer({ min: -300, max: 3000 }).map((n) => n / 100),
    fc.integer({ min: 1, max: 100 }).map((n) => n / 100),
  );
  return fc.integer({ min: 1, max: 14 }).chain((rows) => {
    const cells = ({ text, example }) =>
      fc.array(text ? fc.oneof(fc.constantFrom(...example), fc.string()) : number, {
        minLength: rows,
        maxLength: rows,
      });
    const requiredKeys = columns.filter(({ optional }) => !optional).map(({ key }) => key);
    return fc
      .record(Object.fromEntries(columns.map((column) => [column.key, cells(column)])), { requiredKeys })
      .map(formatInlineTable);
  });
}

/** Any value that a parameter's declaration allows. */
function valueOf(spec) {
  switch (spec.kind) {
    case 'number':
      return numberIn(spec);
    case 'choice':
      return fc.constantFrom(...Object.keys(spec.options));
    case 'toggle':
      return fc.boolean();
    case 'image':
      return fc.constantFrom(...imageNames(spec));
    case 'images':
      return fc.shuffledSubarray(imageNames(spec));
    case 'numbers':
      return fc.array(numberIn(spec), { minLength: spec.length, maxLength: spec.length });
    case 'table':
      return tableOf(spec.columns);
  }
}

/** Any state of a chapter's parameters, with some of them left at their defaults. */
export function stateOf(chapter, keys = Object.keys(chapter.params)) {
  const value = (spec) =>
    fc.oneof({ weight: 3, arbitrary: valueOf(spec) }, { weight: 1, arbitrary: fc.constant(spec.default) });
  return fc.record(Object.fromEntries(keys.map((key) => [key, value(chapter.params[key])])), { noNullPrototype: true });
}
