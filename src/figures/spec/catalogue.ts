import type { Chapter } from './outline.ts';

const modules = import.meta.glob<Chapter>('../*/chapter.ts', { eager: true, import: 'chapter' });

/** Every folder of `src/figures` that has a `chapter.ts`, in reading order. */
export const CHAPTERS: readonly Chapter[] = Object.values(modules).sort((a, b) => a.number - b.number);

export function chapterOf(id: string): Chapter | undefined {
  return CHAPTERS.find((chapter) => chapter.id === id);
}
