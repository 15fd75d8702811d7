import type { Result } from '../figures/spec/model.ts';

type Tables = Result['tables'];
type Column = NonNullable<Tables[string]>[string];

/** Tables on their way to the page. A column of numbers is given by its length, and the numbers follow each other in one array. */
export interface SentTables {
  outline: Record<string, Record<string, Column | number> | undefined>;
  numbers: Float64Array<ArrayBuffer>;
}

function mapColumns<From, To>(tables: Record<string, Record<string, From> | undefined>, change: (column: From) => To) {
  const columnsOf = (table: Record<string, From>) =>
    Object.fromEntries(Object.entries(table).map(([name, column]) => [name, change(column)]));
  return Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, table && columnsOf(table)]));
}

function isNumeric(column: Column): column is readonly number[] {
  for (let i = 0; i < column.length; i++) if (typeof column[i] !== 'number') return false;
  return Array.isArray(column);
}

/** A message's plain arrays arrive with an object for each number, which is slow to read and slower to collect. */
export function packTables(tables: Tables): SentTables {
  const numeric: (readonly number[])[] = [];
  const outline = mapColumns(tables, (column) => {
    if (!isNumeric(column)) return column;
    numeric.push(column);
    return column.length;
  });
  const numbers = new Float64Array(numeric.reduce((total, { length }) => total + length, 0));
  let at = 0;
  for (const column of numeric) {
    numbers.set(column, at);
    at += column.length;
  }
  return { outline, numbers };
}

export function unpackTables({ outline, numbers }: SentTables): Tables {
  let at = 0;
  return mapColumns(outline, (length) => {
    if (typeof length !== 'number') return length;
    const column = new Array<number>(length);
    for (let i = 0; i < length; i++) column[i] = numbers[at++];
    return column;
  });
}
