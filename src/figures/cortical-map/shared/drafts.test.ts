import { expect, test } from 'vitest';
import { draftAndExact, pictureError } from '../../testing/drafts.ts';

test.each([
  'look?field=odd&theta=70',
  'look?fx=0.98&fy=0.03',
  'look?field=endstopped&fx=0.6',
  'look?field=energy&law=log',
  'fig9?field=even&theta=130',
  'fig10?field=odd&theta=30&x0=0.4',
  'fig10?x1=0.3&fx=0&fy=1',
  'cells?barAngle=25&barX=10',
  'cells?barLength=80&barWidth=40',
])('the draft of %s has the same numbers and scales, and shades within 0.03 of the scale', async (link) => {
  const [draft, exact] = await draftAndExact(`#/cortical-map/${link}`);
  expect([draft.values, draft.tables]).toEqual([exact.values, exact.tables]);
  for (const [name, raster] of Object.entries(exact.rasters)) {
    expect(draft.rasters[name].range).toEqual(raster.range);
    if (draft.rasters[name].data === raster.data) continue;
    expect(draft.rasters[name].width).toBeLessThan(0.51 * raster.width);
    expect(pictureError(draft.rasters[name], raster), name).toBeLessThan(0.03);
    if (name.startsWith('retina')) expect(draft.rasters[name].standsFor).toEqual({ width: 512, height: 512 });
  }
});

test('a new image, such as a camera’s next frame, is mapped in full', async () => {
  const [draft, exact] = await draftAndExact('#/cortical-map/look?image=grass');
  expect(draft.rasters.cortex.data).toEqual(exact.rasters.cortex.data);
});

test('warnings hold still in a drag', async () => {
  const [draft, exact] = await draftAndExact('#/cortical-map/look?x0=0.021', '#/cortical-map/look?x0=0.02');
  expect(draft.warnings).toEqual([expect.stringContaining('plain brightness')]);
  expect(exact.warnings).toEqual(draft.warnings);
});
