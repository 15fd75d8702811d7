import { act, drag, expect, numberBox, open, ready, staticHost, test } from './helpers.js';

test('the embed snippet shows the figure in another page', async ({ page }) => {
  const figure = await open(page, '#/cortical-map/fig4?v=1&x1=0.2');
  await act(figure, 'Embed');
  const snippet = await page.getByRole('dialog').getByRole('textbox').inputValue();
  const course = await staticHost(() => `<link rel="icon" href="data:,">${snippet}`);
  await page.goto(course.url).finally(course.close);
  const embedded = page.frameLocator('iframe').locator('figure');
  await expect(embedded).toHaveAttribute('aria-busy', 'false');
  await expect(numberBox(embedded, 'x1')).toHaveValue('0.2');
  expect(await embedded.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
});

test('full screen enlarges a figure, and the pointer still lands where it points', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1200 });
  const figure = await open(page, '#/cortical-map/look');
  await act(figure, 'Full screen');
  await expect.poll(async () => (await figure.boundingBox()).width).toBeGreaterThan(1500);
  await drag(page, figure.locator('.plot-over').first(), [0.42, 0.22], [0.9, 0.5]);
  expect(Number(await numberBox(figure, 'fx').inputValue())).toBeCloseTo(0.9, 1);
  await page.keyboard.press('Escape');
  await expect.poll(async () => (await figure.boundingBox()).width).toBeLessThan(1300);
  await expect(figure).toBeInViewport();
});

test('printing waits for every figure, and they fit the paper', async ({ page }) => {
  await page.addInitScript(() => {
    window.print = () => {
      dispatchEvent(new Event('beforeprint'));
      window.busyAtPrint = document.querySelectorAll('[aria-busy=true]').length;
    };
  });
  await page.goto('#/cortical-map');
  await page.getByRole('button', { name: 'Print' }).click();
  await expect.poll(() => page.evaluate(() => window.busyAtPrint), { timeout: 150_000 }).toBe(0);
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 675, height: 1000 });
  await expect(page.locator('.controls').first()).toBeHidden();
  await expect(page.locator('#cortical-map-fig4 figcaption')).toContainText('Maximum angle: 70°', {
    useInnerText: true,
  });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(675);
});

test('an embedded figure is printed as it stands on the screen, only smaller', async ({ page }) => {
  await page.goto('#/cortical-map/fig10?embed=1');
  await expect(page.locator('.figure')).toHaveAttribute('aria-busy', 'false');
  const stage = page.locator('.stage');
  const onScreen = await stage.evaluate((node) => node.offsetWidth);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  expect(await stage.evaluate((node) => node.offsetWidth)).toBeCloseTo(onScreen, -1);
  expect((await stage.boundingBox()).width).toBeLessThan(675);
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow', allowErrors: true });

  test('one visit makes the site work offline, and each new release replaces the last', async ({ page }) => {
    let release = 'first';
    const host = await staticHost((path, body) => {
      if (path === 'index.html') return String(body).replace('<html', `<html data-release="${release}"`);
      return path === 'service-worker.js' ? String(body).replace('"hash":"', `"hash":"${release}-`) : body;
    });
    const cachedReleases = () =>
      page.evaluate(async () => (await caches.keys()).map((name) => /(\w+)-\w+$/.exec(name)[1]));
    const settled = () =>
      page.evaluate(async () => {
        const { installing, waiting, active } = await navigator.serviceWorker.ready;
        return !installing && !waiting && active.state;
      });
    try {
      await page.goto(host.url);
      await expect.poll(settled).toBe('activated');
      for (const kept of [
        ['first', 'second'],
        ['second', 'third'],
      ]) {
        release = kept[1];
        await page.reload();
        await expect(page.locator('html')).toHaveAttribute('data-release', release);
        await expect.poll(cachedReleases, { timeout: 60_000 }).toEqual(kept);
        await expect.poll(settled).toBe('activated');
      }
    } finally {
      host.close();
    }
    await page.goto('about:blank');
    const figure = await open(page, `${host.url}#/cortical-map/look?v=1&image=brick`);
    await expect(page.locator('html')).toHaveAttribute('data-release', 'third');
    await expect(figure.locator('.stage canvas')).toHaveCount(3);
    await page.goto(`${host.url}#/binocular/fig4`);
    await expect((await ready(page, 'binocular/fig4')).locator('.curve').last()).toHaveAttribute('d', /^M/);
  });
});
