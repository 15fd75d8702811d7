import { expect, test } from 'vitest';
import { curveError, draftAndExact, pictureError } from '../testing/drafts.ts';
import { curvesOf } from './shared/long-table.ts';

test.each(['fig5?beta=101', 'fig5?a=0.21&gap=2', 'fig5?a=0.03'])(
  'the draft of %s follows the curves and the surface',
  async (link) => {
    const [draft, exact] = await draftAndExact(`#/binocular/${link}`);
    expect(draft.tables.chosen).toEqual(exact.tables.chosen);
    const drafted = curvesOf(draft.tables.model, 'beta');
    curvesOf(exact.tables.model, 'beta').forEach((curve, i) =>
      expect(curveError(drafted[i], curve, 'x', 'response')).toBeLessThan(0.02),
    );
    expect(draft.rasters.surface.range).toEqual(exact.rasters.surface.range);
    expect(pictureError(draft.rasters.surface, exact.rasters.surface)).toBeLessThan(0.02);
  },
);

test('the draft of the Mach bands is exact, with one row for each picture', async () => {
  const [draft, exact] = await draftAndExact('#/binocular/mach?rampWidth=0.3&rampContrast=0.2');
  expect([draft.values, draft.tables]).toEqual([exact.values, exact.tables]);
  for (const name of ['ramp', 'brightness']) {
    expect(draft.rasters[name].height).toBe(1);
    expect(pictureError(draft.rasters[name], exact.rasters[name])).toBeLessThan(1e-6);
  }
});

test.each(['lamp=0.7', 'fieldWidth=9', 'fieldWidth=1.5'])(
  'the draft of the colour maps at %s is within 0.05 of their scales',
  async (setting) => {
    const [draft, exact] = await draftAndExact(`#/binocular/colour?${setting}`);
    for (const [name, raster] of Object.entries(exact.rasters)) {
      expect(draft.rasters[name].range).toEqual(raster.range);
      expect(pictureError(draft.rasters[name], raster), name).toBeLessThan(0.05);
    }
  },
);
