import { max, min } from 'd3';

type Values = readonly number[] | undefined;

/** Per cent of `reference`, or the reader's own units once the model is scaled to their data. */
export function responseAxis(reference: string, inDataUnits: boolean, ...drawn: Values[]) {
  const values = drawn.flatMap((some) => some ?? []);
  const highest = Math.max(inDataUnits ? 0 : 100, max(values) ?? 0) || 1;
  // Ends in steps of a fifth of a decade's unit seldom move, and waste little room.
  const step = 10 ** Math.floor(Math.log10(highest)) / 5;
  return {
    domain: [step * Math.floor(Math.min(0, min(values) ?? 0) / step), step * Math.ceil((1.05 * highest) / step)],
    label: 'Response',
    unit: inDataUnits ? 'your units' : `% of ${reference}`,
    hold: true,
  } as const;
}

/** The cells of a column in the rows that pass a test. */
export const where = (column: Values, test: (row: number) => boolean): number[] | undefined =>
  column?.filter((_, row) => test(row));
