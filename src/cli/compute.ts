import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../core/errors.ts';
import { encodeNpy } from '../core/image/npy.ts';
import { decodeGreyPng, encodeGreyPng } from '../core/image/png.ts';
import { writeCsv } from '../core/table/write-csv.ts';
import { createContext } from '../figures/runtime/context.ts';
import { runFigure } from '../figures/runtime/run.ts';
import { Stages } from '../figures/runtime/stages.ts';
import { formatLink, parseLink } from '../figures/spec/link.ts';
import type { Result } from '../figures/spec/model.ts';
import { APP_DIR } from './paths.ts';

async function writeResult({ tables, rasters }: Result, dir: string): Promise<void> {
  await mkdir(dir, { recursive: true });
  for (const [name, table] of Object.entries(tables)) {
    if (table) await writeFile(join(dir, `${name}.csv`), writeCsv(table));
  }
  for (const [name, raster] of Object.entries(rasters)) {
    if (!raster) continue;
    await writeFile(join(dir, `${name}.npy`), encodeNpy(raster));
    await writeFile(join(dir, `${name}.png`), encodeGreyPng(raster, raster.range));
  }
}

/** Runs the figure that a link names. As on the page, a bad value falls back to its default and is named in the warnings. */
export async function compute(link: string, { out }: { out?: string }) {
  const place = parseLink(link);
  const { chapter, figure, params, notices } = place;
  if (!chapter || !figure) {
    throw new InputError(
      [...notices, `The link must name a figure, as in '#/cortical-map/fig4'. See "striate list".`].join(' '),
    );
  }
  const loadImage = async (name: string) => decodeGreyPng(await readFile(join(APP_DIR, 'images', `${name}.png`)));
  const result = await runFigure(
    { chapter: chapter.id, figure, params },
    createContext({ stages: new Stages(), loadImage }),
  );
  if (out !== undefined) await writeResult(result, out);
  return {
    link: formatLink(place),
    values: result.values,
    tables: result.tables,
    warnings: [...notices, ...result.warnings],
  };
}
