import type { Param, ParamSet } from './params.ts';

/** `\p{key}` in TeX stands for a parameter's symbol. */
export const PARAM_MACRO = /\\p\{(\w+)\}/g;

/** Writes out those symbols, each through `dress` if it is given. */
export function expandParams(
  text: string,
  params: ParamSet = {},
  dress?: (symbol: string, spec: Param) => string,
): string {
  return text.replace(PARAM_MACRO, (_, key: string) => {
    const spec = params[key];
    if (!spec) throw new Error(`An equation names the unknown parameter ${key}.`);
    const symbol = spec.tex ?? spec.symbol ?? key;
    return `{${dress?.(symbol, spec) ?? symbol}}`;
  });
}
