import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import {
  act,
  choose,
  drag,
  expect,
  numberBox,
  open,
  picture,
  pixelsOf,
  ready,
  saved,
  striate,
  test,
  type,
} from './helpers.js';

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

test.describe('many cells', () => {
  const NAMES = ['first', '<img src=x onerror=alert(1)>', 'sparse', 'last'];
  const trialsOf = (cell) =>
    DISPARITIES.flatMap((x) =>
      Array.from({ length: NAMES[cell] === 'sparse' ? 1 : 4 }, (_, trial) => {
        const noise = (cell + 1) * Math.sin(100 * x + 7 * trial + cell);
        return `${cell < 2 ? 'V1' : 'V2'},${x},${(responseAt(x + cell / 10) + noise).toFixed(2)}`;
      }),
    );
  function write(name, lines) {
    const path = test.info().outputPath(name);
    writeFileSync(path, lines.join('\n'));
    return path;
  }
  const compute = (...paths) => striate('compute', '#/binocular/cells', ...paths.flatMap((path) => ['--data', path]));
  const longTable = () =>
    write('cells.csv', [
      'cell,area,disparity,response',
      ...NAMES.flatMap((name, cell) => trialsOf(cell).map((row) => `${name},${row}`)),
    ]);

  async function expectVerdict(figure, { cellCount, waveletWinsInSample, waveletWinsHeldOut }) {
    const [fits, predicts] = [waveletWinsInSample, waveletWinsHeldOut].map((share) => Math.round(100 * share));
    await expect(figure.locator('.fit-verdict')).toHaveText(
      `Of ${cellCount} cells, the wavelet pair fits the means better in ${fits} %, and predicts unseen trials better in ${predicts} %.`,
      { timeout: 60_000 },
    );
  }

  test('a long table replaces the simulation, and a click or a key opens a cell', async ({ page }) => {
    const figure = await open(page, '#/binocular/cells?cellCount=2');
    await expect(figure).toContainText('Of 2 simulated cells');
    const file = longTable();
    await choose(figure, file);
    await expectVerdict(figure, compute(file).values);
    await expect(figure.locator('.stage')).not.toContainText(/simulated/i);
    await figure.getByText('1 cell left out').click();
    await expect(figure.getByRole('row', { name: /^sparse/ })).toContainText('Too few trials');
    await figure.getByText('The wins, in numbers').click();
    await expect(figure.getByRole('row', { name: /^V1 2/ })).toBeVisible();

    // The noise grows from cell to cell, so the first is at the bottom left.
    const [scatter, list] = [figure.locator('.plot svg').first(), figure.getByRole('combobox', { name: 'Cell' })];
    await scatter.scrollIntoViewIfNeeded();
    const { x, y, height } = await scatter.boundingBox();
    await page.mouse.click(x + 60, y + height - 50);
    await expect(page).toHaveURL(/cell=1/);
    const first = await picture(figure);
    await list.press('ArrowDown');
    await expect(page).toHaveURL(/cell=2/);
    expect(await picture(figure)).not.toBe(first);
    await expect(list.locator('option:checked')).toHaveText(NAMES[1]);
    await expect(figure.locator('img')).toHaveCount(0);
    await expect(await ready(page, 'binocular/fit')).toContainText('Gabor, on unseen trials');
  });

  test('a file for each cell gives what the long table gives', async ({ page }) => {
    const files = NAMES.map((_, cell) => write(`unit-${cell}.csv`, ['area,disparity,response', ...trialsOf(cell)]));
    const { values, tables } = compute(...files);
    expect(tables.cells).toEqual({ ...compute(longTable()).tables.cells, cell: ['unit-0', 'unit-1', 'unit-3'] });
    const figure = await open(page, '#/binocular/cells?cellCount=2');
    await choose(figure, ...files);
    await expectVerdict(figure, values);
  });

  test('the study shows its progress, and can be cancelled', async ({ page }) => {
    const figure = await open(page, '#/binocular/cells?cellCount=2');
    await type(figure, 'cellCount', 100);
    await expect(figure.getByRole('progressbar')).toBeVisible();
    await figure.getByRole('button', { name: 'Cancel' }).click();
    await expect(figure).toContainText('Cancelled');
    await type(figure, 'cellCount', 3);
    await expect(figure).toContainText('Of 3 simulated cells');
  });

  test('a laboratory’s struct array is grouped by area, and its files of means are fitted', async ({ page }) => {
    test.skip(!process.env.STRIATE_SAMPLES, 'STRIATE_SAMPLES is not set');
    const folder = `${process.env.STRIATE_SAMPLES}/data/disparity`;
    const figure = await open(page, '#/binocular/cells?cellCount=2');
    await choose(figure, `${folder}/struct-array.mat`);
    await expectVerdict(figure, compute(`${folder}/struct-array.mat`).values);
    await expect(figure).toContainText('-1005');
    await expect(figure.getByRole('combobox', { name: 'Group by' }).locator('option:checked')).toHaveText('visualarea');

    const means = readdirSync(folder).filter((name) => name.startsWith('cell-'));
    await choose(figure, ...means.map((name) => `${folder}/${name}`));
    await expect(figure.locator('.fit-verdict')).toContainText(/Of 16 cells.*cannot be tested/, { timeout: 60_000 });
  });
});

const [LEFT, RIGHT] = ['left', 'right'].map((eye) => `public/images/stereo/${eye}.png`);

/** The shape and the numbers of an NPY file of floats. */
function readNpy(path) {
  const bytes = readFileSync(path);
  const start = 10 + bytes.readUInt16LE(8);
  const shape = /'shape': \((.*?)\)/.exec(bytes.toString('latin1', 0, start))[1];
  return { shape, data: bytes.subarray(start) };
}

test('the reader’s two images give the command line’s disparity map, and one or unequal ones say why not', async ({
  page,
}) => {
  const figure = await open(page, '#/binocular/depth?scene=dots');
  const picker = (eye) => figure.locator(`[data-param="${eye}"] input[type=file]`);
  await picker('left').setInputFiles('public/images/cat.png');
  await expect(figure.locator('.error')).toContainText('Add the right eye’s');
  await picker('right').setInputFiles(RIGHT);
  await expect(figure.locator('.error')).toContainText('must be the same size');

  // Both at once go by their names, whichever button takes them.
  await picker('right').setInputFiles([RIGHT, LEFT]);
  await expect(figure.locator('.error')).toHaveCount(0);
  await expect(figure).toHaveAttribute('aria-busy', 'false');
  await expect(figure).toContainText('Where the eyes agree');
  await act(figure, /Export/);
  const exported = readNpy(await saved(page, page.getByRole('button', { name: 'disparity.npy' })));

  const [own, builtIn] = ['own', 'built-in'].map((name) => test.info().outputPath(name));
  const { link } = striate('compute', '#/binocular/depth?scene=dots', '--image', LEFT, '--image', RIGHT, '--out', own);
  striate('compute', '#/binocular/depth', '--out', builtIn);
  await expect.poll(() => new URL(page.url()).hash).toBe(link);
  expect(exported.shape).toBe('250, 370');
  for (const dir of [own, builtIn]) expect(readNpy(`${dir}/disparity.npy`).data.equals(exported.data)).toBe(true);
  expect(() => striate('compute', '#/binocular/depth', '--image', LEFT)).toThrow(/takes 2 images, and was given 1/);
});

test('two images dropped together fill both eyes, and bring back a link that lacks them', async ({ page }) => {
  const drop = (figure) =>
    figure.evaluate(
      (element, files) => {
        const dataTransfer = new DataTransfer();
        for (const [name, bytes] of files) dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
        element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [RIGHT, LEFT].map((path) => [path.split('/').at(-1), [...readFileSync(path)]]),
    );
  const { link } = striate('compute', '#/binocular/depth', '--image', RIGHT, '--image', LEFT);
  const figure = await open(page, link);
  await expect(figure.locator('.error')).toContainText('not here');
  await drop(figure);
  // The link has the eyes swapped, and keeps them so.
  await expect(stat(figure, 'Disparities searched')).toHaveText(/^−\d\d to/);
  await drop(figure);
  await expect(stat(figure, 'Disparities searched')).toHaveText(/to \d\d\s/);
});

test('the probe moves by the keyboard, and the curves follow', async ({ page }) => {
  const figure = await open(page, '#/binocular/depth?scene=dots');
  const curve = figure.locator('.stage .curve').last();
  const before = await curve.getAttribute('d');
  await figure.getByRole('slider', { name: 'Probe' }).press('Shift+ArrowRight');
  await expect(curve).not.toHaveAttribute('d', before);
});

test('the reader’s picture keeps its colours on the page, in its exports and on the command line', async ({ page }) => {
  const [file, out] = ['flag.ppm', 'out'].map((name) => test.info().outputPath(name));
  writeFileSync(file, 'P3 3 2 255 255 0 0 0 255 0 0 0 255 10 20 30 200 100 50 255 255 255');
  const figure = await open(page, '#/binocular/colour');
  await choose(figure, file);
  const canvas = figure.locator('.stage canvas').first();
  await expect(canvas).toHaveAttribute('width', '3');
  const drawn = (await pixelsOf(canvas, [0, 0, 3, 2])).filter((_, i) => i % 4 < 3);
  expect(drawn.join(' ')).toBe('255 0 0 0 255 0 0 0 255 10 20 30 200 100 50 255 255 255');

  await expect(figure).toHaveAttribute('aria-busy', 'false');
  await act(figure, /Export/);
  const npy = readNpy(await saved(page, page.getByRole('button', { name: 'picture.npy' })));
  const png = readFileSync(await saved(page, page.getByRole('button', { name: 'picture.png' })));
  striate('compute', '#/binocular/colour', '--image', file, '--out', out);
  expect(npy).toEqual({ ...readNpy(`${out}/picture.npy`), shape: '2, 3, 3' });
  // Eight bits of red, green and blue.
  for (const bytes of [png, readFileSync(`${out}/picture.png`)]) expect([bytes[24], bytes[25]]).toEqual([8, 2]);
});
