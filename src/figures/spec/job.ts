import type { Job } from './model.ts';
import { keysOf, type Figure } from './outline.ts';
import { parseOwn } from './own.ts';
import { filesNamedBy, type State } from './params.ts';

/** The request for a figure in a state. What the state leaves out has its default. */
export function jobFor(figure: Figure, state: State): Job {
  const params = Object.fromEntries(
    keysOf(figure).map((key) => [key, key in state ? state[key] : figure.params[key].default]),
  );
  const ownImages = Object.entries(params).flatMap(([key, value]) =>
    figure.params[key].kind === 'table' ? [] : filesNamedBy(figure.params[key], value).filter(parseOwn),
  );
  const tables = Object.entries(params).flatMap(([key, value]) => {
    const spec = figure.params[key];
    return spec.kind === 'table' && value ? { label: spec.label, columns: spec.columns, value: value as string } : [];
  });
  const colour = Object.keys(params).some((key) => 'colour' in figure.params[key]);
  return { folder: figure.folder, params, ownImages, tables, ...(colour && { colour }) };
}
