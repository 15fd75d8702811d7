import { launchOptions } from '../scripts/find-browser.ts';
import { expect, numberBox, open, picture, pixelsOf, ready, test } from './helpers.js';

test.use({
  launchOptions: { ...launchOptions(), args: ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'] },
});

/** Lets the test see every track that the page was given. */
function watchTracks() {
  const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  window.tracks = [];
  navigator.mediaDevices.getUserMedia = async (wishes) => {
    const stream = await ask(wishes);
    window.tracks.push(...stream.getTracks());
    return stream;
  };
}
const trackStates = (page) => page.evaluate(() => window.tracks.map(({ readyState }) => readyState));

async function filming(page, name) {
  await page.addInitScript(watchTracks);
  const figure = await open(page, `#/${name}?v=1`);
  expect(await trackStates(page)).toEqual([]);
  await figure.getByRole('button', { name: 'Use camera' }).click();
  await expect(figure.getByRole('button', { name: 'Freeze' })).toBeVisible();
  return figure;
}

test('the cortex follows the camera and the pointer, and a frozen frame is an ordinary image', async ({ page }) => {
  const figure = await filming(page, 'cortical-map/look');
  await expect(figure.locator('.stage canvas').first()).toHaveAttribute('width', '640');
  const first = await picture(figure);
  await expect.poll(() => picture(figure)).not.toBe(first);

  const panel = figure.locator('.plot-over').first();
  const { width, height } = await panel.boundingBox();
  await panel.hover({ position: { x: 0.8 * width, y: 0.5 * height } });
  await expect(numberBox(figure, 'fx')).toHaveValue(/^0\.(79|8)/);
  await expect(page).toHaveURL(/look\?v=1$/);

  await figure.getByRole('button', { name: 'Freeze' }).click();
  await expect(page).toHaveURL(/image=own-.*fx=0\.(79|8)/);
  await expect.poll(() => trackStates(page)).toEqual(['ended']);
  const still = await picture(figure);
  await page.reload();
  expect(await picture(await ready(page, 'cortical-map/look'))).toBe(still);
});

test('a glance follows the camera, in colour', async ({ page }) => {
  const figure = await filming(page, 'observer/view');
  const seen = figure.locator('.stage canvas').first();
  await expect(seen).toHaveAttribute('width', '640');
  const first = await picture(figure);
  await expect.poll(() => picture(figure)).not.toBe(first);
  // Chromium's test picture is green.
  const [red, green] = await pixelsOf(seen, [600, 50, 1, 1]);
  expect(green).toBeGreaterThan(red + 50);
});

test('the slope follows the camera, which is released on leaving the chapter', async ({ page }) => {
  const figure = await filming(page, 'population-code/slope');
  await expect(figure.locator('.stage')).toContainText('Your camera');
  expect(await trackStates(page)).toEqual(['live']);
  await page.goto('#/');
  await expect.poll(() => trackStates(page)).toEqual(['ended']);
});

test('scrolling away releases the camera', async ({ page }) => {
  await filming(page, 'cortical-map/look');
  await ready(page, 'cortical-map/fig6');
  await expect.poll(() => trackStates(page)).toEqual(['ended']);
});

for (const [name, words] of [
  ['NotAllowedError', 'Permission to use the camera was refused'],
  ['NotFoundError', 'No camera was found'],
]) {
  test(`${name} is explained`, async ({ page }) => {
    await page.addInitScript(
      (name) => (navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', name))),
      name,
    );
    const figure = await open(page, '#/cortical-map/look');
    await figure.getByRole('button', { name: 'Use camera' }).click();
    await expect(figure.getByRole('alert')).toContainText(words);
  });
}
