import { drag, expect, numberBox, open, picture, ready, striate, test } from './helpers.js';

const stat = (figure, label) => figure.locator('.stats div', { hasText: label }).first().locator('dd');
const valueOf = async (figure, key) => Number(await numberBox(figure, key).inputValue());

const DISPARITIES = Array.from({ length: 21 }, (_, i) => (i - 10) / 10);
const responseAt = (x) => Number((30 + 20 * Math.exp(-3 * x * x) * Math.cos(9 * x) + Math.sin(40 * x)).toFixed(2));
const CELL = [
  'Disparity (arcmin),Response,SEM',
  ...DISPARITIES.map((x) => `${Math.round(60 * x)},${responseAt(x)},1.5`),
];

const give = (figure, lines) =>
  figure
    .locator('[data-param="data"] input[type=file]')
    .setInputFiles({ name: 'cell.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });

test('moving the right eye’s line changes the response, and turning it weakens the cell', async ({ page }) => {
  const figure = await open(page, '#/binocular/stereo?disparity=0');
  await expect(stat(figure, 'Response')).toHaveText(/^426/);
  await drag(page, figure.getByRole('slider', { name: 'Position of the right line' }), [0.5, 0.5], [2, 0.5]);
  await expect(stat(figure, 'Response')).toHaveText(/^\d\d[.\s]/);
  expect(await valueOf(figure, 'beta')).toBe(86);

  const tip = figure.getByRole('slider', { name: 'Tip of the right line' });
  await tip.press('Shift+ArrowLeft');
  await tip.press('Shift+ArrowLeft');
  expect(await valueOf(figure, 'beta')).toBeGreaterThan(104);
  await expect(stat(figure, 'Best response')).toHaveText(/^2[012]\d/);
});

test('dragging the first wavelet’s centre leaves the second where it is', async ({ page }) => {
  const figure = await open(page, '#/binocular/fig4');
  const before = await picture(figure);
  await drag(page, figure.getByRole('slider', { name: 'Centre of the first wavelet' }), [0.5, 0.5], [-3, 0.5]);
  const [z1, gap] = [await valueOf(figure, 'z1'), await valueOf(figure, 'gap')];
  expect(z1).toBeLessThan(-0.9);
  expect(z1 + gap).toBeCloseTo(0.44, 6);
  expect(await picture(figure)).not.toBe(before);
});

test('a tuning curve from a file is fitted as on the command line, and drawn over Fig. 5', async ({ page }) => {
  const figure = await open(page, '#/binocular/fit');
  await expect(figure).toContainText('Simulated data');
  await give(figure, CELL);
  await expect(figure.locator('.fit-verdict')).toContainText('strongly favour the Gabor');
  await expect(figure.locator('.stage')).not.toContainText('Simulated');

  await expect(page).toHaveURL(/data=/);
  const { values } = striate('compute', page.url());
  await expect(stat(figure, 'Wavelet pair, NRMSD')).toHaveText(String(Number(values.waveletPairNrmsd.toPrecision(3))));
  await expect(stat(figure, 'Gabor, NRMSD')).toHaveText(String(Number(values.gaborNrmsd.toPrecision(3))));

  const tuning = await ready(page, 'binocular/fig5');
  await expect(tuning.locator('.plot').first().locator('g:has(> line) > circle')).toHaveCount(DISPARITIES.length);
});

test('a table that cannot be fitted gets a message that names the cause', async ({ page }) => {
  const figure = await open(page, '#/binocular/fit');
  await give(figure, CELL.slice(0, 5));
  await expect(figure.locator('.message.error')).toContainText('too few points: 4');
  await give(figure, ['disparity,response', ...DISPARITIES.map((x) => `${x},7`)]);
  await expect(figure.locator('.message.error')).toContainText('constant response');
  await give(figure, ['disparity,depth', '0,1']);
  await expect(page.getByRole('dialog')).toContainText('no “response” column');
});

test('curves at several angles give a Table 1 and a Fig. 6 of their own', async ({ page }) => {
  const { beta, x, response } = striate('compute', '#/binocular/fig5').tables.model;
  const rows = beta.map((angle, i) => `${angle},${x[i]},${response[i]}`);
  const figure = await open(page, '#/binocular/fit');
  await give(figure, ['beta,disparity,response', ...rows]);
  const table = figure.getByRole('table', { name: 'Table 1, redrawn from the fit' });
  await expect(table.getByRole('row', { name: /^65°/ })).toContainText('0.35−1.14');
  await expect(stat(figure, '65° to 86°')).toHaveText(/0\.0327\sβ − 1\.83/);
});
