import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Fails any test during which the page throws, logs an error or asks for anything from another origin. */
export const test = base.extend({
  allowErrors: [false, { option: true }],
  page: async ({ page, allowErrors }, use) => {
    const problems = [];
    page.on('pageerror', (error) => allowErrors || problems.push(error.message));
    page.on('console', (message) => allowErrors || message.type() !== 'error' || problems.push(message.text()));
    page
      .context()
      .on(
        'request',
        (request) => /^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()) || problems.push(request.url()),
      );
    await use(page);
    expect(problems).toEqual([]);
  },
});

export const striate = (...args) =>
  JSON.parse(execFileSync(process.execPath, ['dist/node/cli.js', ...args], { maxBuffer: 2 ** 28 }));

/** Scrolls to a figure and waits until its result is current. */
export async function ready(page, name) {
  const figure = page.locator(`[data-figure="${name}"]`);
  await figure.evaluate((element) => element.scrollIntoView());
  await expect(figure).toHaveAttribute('aria-busy', 'false', { timeout: 150_000 });
  return figure;
}

export async function open(page, link) {
  await page.goto(link);
  return ready(page, /#\/([^?]+)/.exec(link)[1]);
}

/** A fingerprint of every raster and curve in a figure, once it is current. */
export async function picture(figure) {
  await expect(figure).toHaveAttribute('aria-busy', 'false');
  const parts = await figure
    .locator('.stage canvas, .stage .curve')
    .evaluateAll((marks) => marks.map((mark) => mark.toDataURL?.() ?? mark.getAttribute('d')));
  expect(parts.length).toBeGreaterThan(0);
  return createHash('sha1').update(parts.join()).digest('hex');
}

/** The red, green, blue and alpha of a figure's canvas, in a box given as left, top, width and height. */
export const pixelsOf = (canvas, box) =>
  canvas.evaluate((node, box) => {
    const pen = new OffscreenCanvas(node.width, node.height).getContext('2d');
    pen.drawImage(node, 0, 0);
    return [...pen.getImageData(...box).data];
  }, box);

export const numberBox = (figure, key) => figure.locator(`[data-param="${key}"] input[type=text]`);
export const slider = (figure, key) => figure.locator(`[data-param="${key}"] input[type=range]`);

export async function type(figure, key, value) {
  await numberBox(figure, key).fill(String(value));
  await numberBox(figure, key).press('Enter');
}

/** Drags across an element, between points given as fractions of its box. */
export async function drag(page, element, from, to, steps = 20) {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await element.boundingBox();
  await page.mouse.move(x + from[0] * width, y + from[1] * height);
  await page.mouse.down();
  await page.mouse.move(x + to[0] * width, y + to[1] * height, { steps });
  await page.mouse.up();
}

/** Chooses from a figure's menu. */
export async function act(figure, name) {
  await figure.getByRole('button', { name: /^More:/ }).click();
  await figure.getByRole('menuitem', { name }).click();
}

/** Clicks something that saves a file, and returns the file's path. */
export async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** Gives a figure files through its picker: the table's, where it has two. */
export const choose = (figure, ...files) => figure.locator('.controls input[type=file]').last().setInputFiles(files);

/** A plain static server for a folder under /courses/vision/. `serve` may replace a file's content. */
export async function staticHost(serve = (_, body) => body, folder = 'dist/app') {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
  const server = createServer(async ({ url }, response) => {
    const path = /^\/courses\/vision\/(.*)/.exec(url)?.[1].replace(/^$/, 'index.html');
    const body = await readFile(`${folder}/${path}`).catch(() => undefined);
    const type = types[extname(path ?? '')] ?? 'application/octet-stream';
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body && serve(path, body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/courses/vision/`,
    close: () => server.close().closeAllConnections(),
  };
}
