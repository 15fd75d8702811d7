import { expect, test } from 'vitest';
import { rmsDifference, standardDeviation } from '../../../core/numerics/statistics.ts';
import { defaultsOf } from '../../spec/params.ts';
import { resultOf, testContext } from '../../testing/context.ts';
import { figure } from './figure.ts';
import colour from './model.ts';

const context = testContext([240, 160]);

test.each(['greenRed', 'blueYellow'])('%s: type 1 is the sum of types 2 and 3', async (opponents) => {
  const { type1, type2, type3 } = (await resultOf(`#/binocular/colour?opponents=${opponents}`, context)).rasters;
  expect(standardDeviation(type2.data)).toBeGreaterThan(0.01);
  expect(
    rmsDifference(
      type1.data,
      type2.data.map((value, at) => value + type3.data[at]),
    ),
  ).toBeLessThan(1e-5);
});

test('a grey photograph drives only the cells that answer to white, and the figure says so', async () => {
  const { rasters, warnings } = await resultOf('#/binocular/colour?photograph=camera', context);
  expect(standardDeviation(rasters.type3.data)).toBeGreaterThan(0.05);
  for (const { data } of [rasters.type2, rasters.doubleOpponent]) expect(standardDeviation(data)).toBeLessThan(1e-5);
  expect(warnings).toEqual([expect.stringMatching(/is grey/)]);
});

test('under white light the picture is the photograph, and a warm one takes away blue', async () => {
  const { colour: planes } = await context.colourImage('astronaut');
  const channel = async (lamp, i) =>
    (await resultOf(`#/binocular/colour?lamp=${lamp}`, context)).rasters.picture.data.filter((_, at) => at % 3 === i);
  expect(rmsDifference(await channel(0, 2), planes[2].data)).toBeLessThan(1e-4);
  expect(rmsDifference(await channel(1, 0), planes[0].data)).toBeLessThan(1e-4);
  expect(rmsDifference(await channel(1, 2), planes[2].data)).toBeGreaterThan(0.1);
});

test('only a draft of new pictures is small', async () => {
  const widthOf = async (change, draft) =>
    (await colour({ ...defaultsOf(figure.params), ...change }, { ...context, draft })).rasters.type1.width;
  expect([await widthOf({}), await widthOf({ spotRadius: 3 }, true), await widthOf({ lamp: 0.3 }, true)]).toEqual([
    240, 240, 120,
  ]);
});
