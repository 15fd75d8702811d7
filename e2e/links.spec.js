import fc from 'fast-check';
import { drag, expect, numberBox, open, picture, ready, slider, staticHost, test, type } from './helpers.js';

test('a dragged fixation, copied as a link, gives the same picture in another browser session', async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const figure = await open(page, '#/cortical-map/look');
  const before = await picture(figure);
  await drag(page, figure.locator('.plot-over').first(), [0.42, 0.22], [0.7, 0.8]);
  const after = await picture(figure);
  expect(after).not.toBe(before);

  await figure.getByRole('button', { name: 'Copy link' }).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/#\/cortical-map\/look\?v=1&fx=0\.(69|7)\d*&fy=0\.(79|8)\d*$/);
  expect(await picture(await open(await browser.newPage(), link))).toBe(after);
});

test('Back, Forward, reload and a pasted link keep address, sliders and figure in agreement', async ({ page }) => {
  const figure = await open(page, '#/cortical-map/fig4?v=1');
  const state = async () => ({
    // Playwright hears of a new address a moment late.
    hash: await page.evaluate(() => location.hash),
    boxes: [await numberBox(figure, 'x0').inputValue(), await numberBox(figure, 'x1').inputValue()],
    slider: await slider(figure, 'x1').inputValue(),
    radius: await picture(await ready(page, 'cortical-map/fig4')).then(() =>
      figure.locator('dd').first().textContent(),
    ),
  });
  const start = await state();
  await drag(page, slider(figure, 'x1'), [0.35, 0.5], [0.9, 0.5], 40);
  const dragged = await state();
  expect(dragged.hash).toBe(`#/cortical-map/fig4?v=1&x1=${dragged.boxes[1]}`);
  expect(dragged.radius).not.toBe(start.radius);
  await type(figure, 'x0', 0.3);
  const typed = await state();

  for (const [move, expected] of [
    ['goBack', dragged],
    ['goBack', start],
    ['goForward', dragged],
    ['reload', dragged],
    ['goForward', typed],
  ]) {
    await page[move]();
    await expect.poll(state).toEqual(expected);
  }
  await page.goto(dragged.hash);
  await expect.poll(state).toEqual(dragged);
  await page.goBack();
  await expect.poll(state).toEqual(typed);
});

test('a link scrolls to its figure, and figures far from it wait', async ({ page }) => {
  await page.goto('#/cortical-map/fig8');
  await expect(page.locator('#cortical-map-fig8')).toBeInViewport({ ratio: 0.9 });
  await expect(page.locator('#cortical-map-fig8')).toHaveAttribute('aria-busy', 'false');
  await expect(page.locator('#cortical-map-fig4')).toHaveAttribute('aria-busy', 'true');
  await page.goto('#/cortical-map/fig2');
  await expect(page.locator('#cortical-map-fig2')).toBeInViewport({ ratio: 0.9 });
});

test('a bad value is named, as text, and the rest of the link loads', async ({ page }) => {
  const figure = await open(page, '#/cortical-map/fig4?v=1&x0=<b>big</b>&x1=0.2');
  await expect(page.getByRole('alert')).toContainText('x0 = “<b>big</b>” is not a number');
  await expect(page.getByRole('alert')).toBeInViewport();
  await expect(numberBox(figure, 'x0')).toHaveValue('0.14');
  await expect(numberBox(figure, 'x1')).toHaveValue('0.2');
});

test('any string as a link gives a working page with a notice', async ({ page }) => {
  const start = fc.constantFrom('#/~', '#/cortical-map/~', '#/cortical-map/fig4?x0=~', '#/cortical-map/fig1?~');
  for (const [head, tail] of fc.sample(fc.tuple(start, fc.string({ unit: 'grapheme' })), { seed: 1995, numRuns: 16 })) {
    await page.goto(head + tail);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await expect(page.getByRole('alert')).toContainText('could not be used');
    await page.getByRole('button', { name: 'Dismiss' }).click();
  }
});

test('embed=1 shows one figure with its controls', async ({ page }) => {
  const figure = await open(page, '#/cortical-map/fig4?v=1&embed=1');
  await expect(page.locator('figure')).toHaveCount(1);
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await type(figure, 'x1', 0.2);
  await expect(page).toHaveURL(/x1=0\.2&embed=1$/);
});

test('the build works under a sub-path of a plain static server', async ({ page }) => {
  const host = await staticHost();
  try {
    const figure = await open(page, `${host.url}#/cortical-map/look?v=1&image=cat`);
    await expect(figure.locator('.stage canvas')).toHaveCount(3);
    await type(figure, 'fx', 0.1);
    await expect(page).toHaveURL(/\/courses\/vision\/#\/cortical-map\/look\?v=1&image=cat&fx=0\.1$/);
  } finally {
    await page.close();
    host.close();
  }
});
