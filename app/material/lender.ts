import { transfer } from 'comlink';
import { parseOwn } from '../../src/figures/spec/own.ts';
import type { Item } from '../../src/storage/material.ts';
import { fileJob } from '../../src/workers/files.ts';
import type { Answer, Lender } from '../../src/workers/protocol.ts';
import { grabFrame } from '../camera/camera.ts';
import { messageOf } from './use-task.ts';

async function lend<T>(
  name: string,
  kind: Item['kind'],
  open: (item: Item) => Promise<T>,
): Promise<Answer<T | undefined>> {
  try {
    // Loaded late, because the front page has no use for it.
    const item = await (await import('./library.ts')).fetchItem(name);
    return { value: item?.kind === kind ? await open(item) : undefined };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

export const lender: Lender = {
  image: (name) =>
    lend(name, 'image', async ({ id, label, content }) => ({
      ...(await fileJob('openImage', { ...parseOwn(name), id }, content)),
      label,
    })),
  async frame() {
    const bitmap = await grabFrame();
    return bitmap && transfer(bitmap, [bitmap]);
  },
  table: (id) => lend(id, 'table', ({ content }) => fileJob('openTable', content)),
};
