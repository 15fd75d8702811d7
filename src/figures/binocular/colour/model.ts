import type { CellType } from '../../../core/binocular/colour/fields.ts';
import { latest } from '../../spec/drafts.ts';
import type { Context } from '../../spec/model.ts';
import type { Params } from './figure.ts';
import { picturesOf } from './pictures.ts';
import { grownTable, movedTable, profileTable, waveletTable } from './spots.ts';

/** The ends of each colour scale. L and M cones differ far less than S cones differ from either. */
const REACHES = {
  greenRed: { type1: 1.5, type2: 1, type3: 1.5, doubleOpponent: 0.25 },
  blueYellow: { type1: 3, type2: 3, type3: 1.5, doubleOpponent: 0.75 },
};

export default async function colour(params: Params, context: Context) {
  const { opponents, surroundSize, spotRadius, spotOffset } = params;
  const { picture, maps, width, height, label, isGrey } = await picturesOf(params, context);
  const raster = (type: CellType) => ({
    ...maps[type],
    range: [-REACHES[opponents][type], REACHES[opponents][type]] as const,
  });
  return {
    values: { widthPx: width, heightPx: height },
    tables: {
      wavelets: waveletTable(),
      profiles: context.memo(['colour profiles', surroundSize], () => profileTable(surroundSize)),
      moved: latest('colour moved', [surroundSize, spotRadius], () => movedTable(params), context),
      grown: latest('colour grown', [surroundSize, spotOffset], () => grownTable(params), context),
    },
    rasters: {
      picture: { ...picture, range: [0, 1] as const },
      type1: raster('type1'),
      type2: raster('type2'),
      type3: raster('type3'),
      doubleOpponent: raster('doubleOpponent'),
    },
    warnings: isGrey ? [`“${label}” is grey, so type 2 and double-opponent cells find no pattern in it.`] : [],
  };
}
