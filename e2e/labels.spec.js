import { expect, open, striate, test as base } from './helpers.js';
import { labelFaults } from './label-faults.js';

const WIDTHS = [1440, 390];

// One tab serves every figure, so that the models' slow stages stay in their workers' caches.
const test = base.extend({
  tab: [async ({ browser }, use) => use(await browser.newPage()), { scope: 'worker' }],
});

/** Lets the page take in a new link or size: observers report after one frame, and React draws before the next. */
const settle = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    await document.fonts.ready;
  });

async function show(page, name, setting) {
  await page.goto(`#/${name}?v=1&embed=1${setting && `&${setting}`}`);
  await settle(page);
  await page.waitForFunction((name) => document.querySelector(`[data-figure="${name}"]`)?.ariaBusy === 'false', name, {
    timeout: 150_000,
  });
  await settle(page);
  return page.locator('.stage');
}

for (const { chapter, figure, params } of striate('list')) {
  const name = `${chapter}/${figure}`;
  const ends = params.flatMap(({ kind, key, min, max }) =>
    kind === 'number' ? [`${key}=${min}`, `${key}=${max}`] : [],
  );

  test(`the text of ${name} can be read with any slider at either end`, async ({ tab }) => {
    test.slow();
    const faults = [];
    const widths = [...WIDTHS];
    for (const setting of ['', ...ends]) {
      const stage = await show(tab, name, setting);
      // A setting that was refused, or a view that failed, would leave nothing to find fault with.
      expect(await tab.locator('.notices li').allTextContents(), setting).toEqual([]);
      expect(await stage.locator('.plot, table').count(), setting).toBeGreaterThan(0);
      for (const width of widths.reverse()) {
        if (tab.viewportSize().width !== width)
          await tab.setViewportSize({ width, height: 900 }).then(() => settle(tab));
        const found = await stage.evaluate(labelFaults);
        faults.push(...found.map((fault) => `${name}?${setting} at ${width} px: ${fault}`));
      }
    }
    expect(faults).toEqual([]);
  });
}

test('each kind of fault is found when it is planted', async ({ page }) => {
  const stage = (await open(page, '#/normalization/fig5?v=1&embed=1')).locator('.stage');
  await settle(page);
  expect(await stage.evaluate(labelFaults)).toEqual([]);
  await stage.evaluate((stage) => {
    const curve = stage.querySelector('.curve[d^="M"]');
    const plant = (text, x, y, attributes = '') =>
      curve.insertAdjacentHTML('afterend', `<text class="label" x="${x}" y="${y}" ${attributes}>${text}</text>`);
    const { x, y } = curve.getPointAtLength(curve.getTotalLength() - 60);
    plant('crossed', x - 20, y + 4);
    plant('astray', -100, 0);
    plant('cut', 120, 3, `clip-path="url(#${stage.querySelector('clipPath').id})"`);
    plant('second', 40, 250);
    plant('first', 30, 254);
    stage.insertAdjacentHTML('beforeend', '<p style="margin-left: 100vw">far</p>');
    stage.insertAdjacentHTML('beforeend', '<p style="width: 20px; overflow: hidden">squeezed</p>');
  });
  expect((await stage.evaluate(labelFaults)).sort()).toEqual([
    'a line runs through “crossed”',
    '“astray” leaves its plot',
    '“cut” is clipped',
    '“far” leaves the screen',
    '“second” overlaps “first”',
    '“squeezed” is clipped',
  ]);
});
