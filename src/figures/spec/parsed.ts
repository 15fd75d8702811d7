/** A value, or what is wrong with the text, worded to follow its name: "is not a number". */
export type Parsed<T> = { value: T } | { problem: string };

/** A finite decimal number, or NaN. `Number` alone would also take '', '0x10' and 'Infinity'. */
export function parseDecimal(text: string): number {
  const plain = text.trim().replace('−', '-');
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value + 0 : NaN;
}
