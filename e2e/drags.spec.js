import { expect, open, picture, ready, slider, test } from './helpers.js';

/** Takes hold of a slider and moves it, without letting go. */
async function pull(page, figure, key) {
  const { x, y, width, height } = await slider(figure, key).boundingBox();
  await page.mouse.move(x + 0.5 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.6 * width, y + height / 2, { steps: 5 });
}

const busyNearScreen = () =>
  [...document.querySelectorAll('.figure[aria-busy=true]')]
    .map((figure) => figure.getBoundingClientRect())
    .filter(({ top, bottom }) => bottom > -140 && top < innerHeight + 140).length;

for (const deviceScaleFactor of [1, 1.25])
  test.describe(`at ${deviceScaleFactor} device pixels to one`, () => {
    test.use({ deviceScaleFactor });

    test('what is off screen rests during a drag, and the page does not move', async ({ page }) => {
      const figure = await open(page, '#/normalization/fig2');
      // A neighbour changes its height when its first result comes.
      await expect.poll(() => page.evaluate(busyNearScreen), { timeout: 60_000 }).toBe(0);
      const covered = () => page.locator('.shutter').evaluate((node) => node.offsetHeight - node.clientHeight);
      const place = async () => [
        await page.evaluate(() => [scrollY, document.documentElement.scrollHeight].map(Math.round)),
        Math.round(4 * (await figure.boundingBox()).y),
        await page.locator('.contents button').innerText(),
      ];
      const before = await place();
      await pull(page, figure, 'surround');
      await expect.poll(covered).toBeGreaterThan(5000);
      expect(await place()).toEqual(before);
      await page.mouse.up();
      await expect.poll(covered).toBe(0);
      expect(await place()).toEqual(before);
    });
  });

test('controls that stick to the screen stay where they are through a drag, and stick again after it', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 500 });
  const figure = await open(page, '#/binocular/colour');
  const controls = figure.locator('.controls');
  const top = async (element) => Math.round((await element.boundingBox()).y);
  const resting = (await top(controls)) - (await top(figure));
  await page.evaluate(() => scrollBy(0, 160));
  const before = await top(controls);
  expect(before - (await top(figure))).toBeGreaterThan(resting);
  await pull(page, figure, await controls.locator('[data-param]:has([type=range])').first().getAttribute('data-param'));
  await expect(figure).toHaveCSS('contain', 'size layout');
  expect(await top(controls)).toBe(before);
  await page.mouse.up();
  await expect(controls).toHaveCSS('position', 'sticky');
});

test('the numbers beside a figure follow a drag, and end where a fresh link has them', async ({ page, context }) => {
  const figure = await open(page, '#/normalization/fig2');
  const numbers = (element) => element.locator('.stats dd').allInnerTexts();
  const before = await numbers(figure);
  await pull(page, figure, 'surround');
  await expect.poll(() => numbers(figure)).not.toEqual(before);
  await page.mouse.up();
  await expect(page).toHaveURL(/surround=/);
  const fresh = await open(await context.newPage(), new URL(page.url()).hash);
  await expect.poll(() => numbers(figure)).toEqual(await numbers(fresh));
});

test('scrolling in the middle of a drag uncovers the page', async ({ page }) => {
  await pull(page, await open(page, '#/normalization/fig2'), 'surround');
  await expect(page.locator('.shutter')).not.toHaveCSS('border-top-width', '0px');
  await page.evaluate(() => scrollBy(0, 300));
  await expect(page.locator('.shutter')).toHaveCSS('border-top-width', '0px');
});

test('a figure that waits for the end of a drag says that it is stale, and then catches up', async ({ page }) => {
  const other = await open(page, '#/normalization/fig4');
  const before = await picture(other);
  await pull(page, await ready(page, 'normalization/fig2'), 'surround');
  await expect(other).toHaveAttribute('aria-busy', 'true');
  await page.mouse.up();
  expect(await picture(await ready(page, 'normalization/fig4'))).not.toBe(before);
});

test('a figure that gains a warning during a drag makes room for it', async ({ page }) => {
  const figure = await open(page, '#/cortical-map/fig10');
  const height = () => figure.evaluate((node) => node.offsetHeight);
  const before = await height();
  await pull(page, figure, 'x0');
  await expect(figure).toHaveCSS('contain', 'size layout');
  const { x, y } = await slider(figure, 'x0').boundingBox();
  await page.mouse.move(x, y + 10, { steps: 3 });
  await expect(figure.locator('.warning').first()).toBeVisible();
  await expect.poll(height).toBeGreaterThan(before);
});

test('a figure that refits ends a drag with what its link gives', async ({ page, context }) => {
  const figure = await open(page, '#/population-code/fig4');
  await pull(page, figure, 'fitP');
  await page.mouse.up();
  await ready(page, 'population-code/fig4');
  await expect(page).toHaveURL(/fitP=/);
  const fresh = await open(await context.newPage(), new URL(page.url()).hash);
  const curves = (element) => element.locator('.curve').evaluateAll((all) => all.map((path) => path.getAttribute('d')));
  expect(await curves(figure)).toEqual(await curves(fresh));
});

test('figures below the opening one wait for it, unless the reader goes to them', async ({ page }) => {
  await page.route('**/images/astronaut.png', () => {});
  // On a busy machine their patience could run out first.
  await page.addInitScript(() => {
    const later = setTimeout;
    window.setTimeout = (work, ms) => later(work, ms > 2000 ? 100 * ms : ms);
  });
  await page.goto('./#/cortical-map');
  const last = page.locator('[data-figure="cortical-map/fig8"]');
  await expect(last.locator('.unset')).toBeAttached();
  await ready(page, 'cortical-map/fig8');
  await expect(page.locator('.unset')).toHaveCount(0);
  await expect(last).toBeInViewport({ ratio: 0.9 });
});

test('labels keep to their curves during a drag, and end where a fresh link has them', async ({ page, context }) => {
  const figure = await open(page, '#/population-code/fig2');
  const labels = (element) => element.locator('.label').evaluateAll((all) => all.map((text) => text.outerHTML));
  const heights = () => figure.locator('.label').evaluateAll((all) => all.map((text) => text.getBBox().y));
  const before = await heights();
  await pull(page, figure, 'units');
  await expect.poll(async () => Math.abs((await heights()).at(-1) - before.at(-1))).toBeGreaterThan(3);
  await page.mouse.up();
  await expect(page).toHaveURL(/units=/);
  const fresh = await open(await context.newPage(), new URL(page.url()).hash);
  await expect.poll(() => labels(figure)).toEqual(await labels(fresh));
});

test('a link asks for its photograph and its model before the page’s script has come', async ({ page }) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.route('**/assets/index-*.js', () => {});
  await page.goto('./#/cortical-map/fig9', { waitUntil: 'commit' });
  await expect.poll(() => asked.join(' ')).toMatch(/assets\/model-.*images\/astronaut\.png/);
});
