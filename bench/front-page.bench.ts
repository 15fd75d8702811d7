import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inBrowser } from './browser.ts';
import type { Comparison } from './measure.ts';

/** Every script that the front page and its worker load, until its live figure has drawn. */
export default function frontPage(): Promise<Comparison[]> {
  return inBrowser(async (page) => {
    const paths = new Set<string>();
    page.context().on('request', (request) => paths.add(new URL(request.url()).pathname));
    await page.goto('./');
    await page.locator('canvas').first().waitFor();
    await page.waitForLoadState('networkidle');
    const scripts = [...paths].filter((path) => path.endsWith('.js'));
    const kB = scripts.reduce((total, path) => total + gzipSync(readFileSync(`dist/app${path}`)).length / 1000, 0);
    return [
      {
        work: 'Front page’s JavaScript, gzipped',
        against: 'budget',
        ours: kB,
        theirs: 150,
        unit: 'kB',
        atMost: 1,
        note: `${scripts.length} files`,
      },
    ];
  });
}
