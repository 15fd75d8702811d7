type Columns = Record<string, readonly number[]>;

/** Splits a long table wherever its `key` column changes, which gives one table for each curve in it. */
export function curvesOf<T extends Columns>(table: T | undefined, key: keyof T): T[] {
  if (!table) return [];
  const column = table[key];
  const starts: number[] = [];
  for (let i = 0; i < column.length; i++) if (i === 0 || column[i] !== column[i - 1]) starts.push(i);
  return starts.map(
    (from, i) =>
      Object.fromEntries(
        Object.entries(table).map(([name, cells]) => [name, cells.slice(from, starts[i + 1])]),
      ) as unknown as T,
  );
}

/** The reverse: one long table from curves with the same columns, each marked with its own value under `key`. */
export function longTable<Key extends string, T extends Columns>(key: Key, curves: readonly (readonly [number, T])[]) {
  const names = Object.keys(curves[0][1]);
  // flatMap takes ten times as long.
  const joined = (parts: (readonly number[])[]) => ([] as number[]).concat(...parts);
  return Object.fromEntries([
    [key, joined(curves.map(([value, curve]) => curve[names[0]].map(() => value)))],
    ...names.map((name) => [name, joined(curves.map(([, curve]) => curve[name]))]),
  ]) as Record<Key | keyof T, number[]>;
}
