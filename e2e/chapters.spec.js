// Driven by the catalogue: a new chapter or figure is covered without a line here.
import { expect, ready, striate, test } from './helpers.js';

const catalogue = striate('list');

for (const chapter of new Set(catalogue.map((entry) => entry.chapter))) {
  const names = catalogue.filter((entry) => entry.chapter === chapter).map(({ figure }) => `${chapter}/${figure}`);

  test(`${chapter}: every figure draws on a phone, and the claims are judged`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(`#/${chapter}`);
    await expect(page.locator('[data-figure]')).toHaveCount(names.length);
    for (const name of names) {
      const figure = await ready(page, name);
      await expect(figure.locator('.message.error'), name).toHaveCount(0);
      expect(await figure.locator('.stage').innerHTML(), name).not.toMatch(/NaN|Infinity/);
    }
    await page.locator('[data-claims]').scrollIntoViewIfNeeded();
    await expect(page.locator('.verdict').first()).toBeVisible({ timeout: 150_000 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test(`${chapter}: every "try" phrase is a valid link`, async ({ page }) => {
    await page.goto(`#/${chapter}`);
    await page.locator('a.try').first().click();
    const links = await page.locator('a.try').evaluateAll((all) => all.map((link) => link.hash));
    await expect(page).toHaveURL((url) => url.hash === links[0]);
    for (const link of links) {
      await page.goto(link);
      await expect(page.locator('.notices'), link).toHaveCount(0);
    }
  });
}
