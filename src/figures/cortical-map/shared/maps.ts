import { plainSheet } from '../../../core/cortical-map/sheet.ts';
import { atRest } from '../../spec/drafts.ts';
import type { Context, Raster } from '../../spec/model.ts';
import { corticalFilter, LAW_NAMES, type FilterSettings } from './filter.ts';

/**
 * The photograph and its maps under one law. The exact sum runs in slices, so that it can be cancelled. A draft's retinal map
 * has at most `draftSide` pixels to a side.
 */
export async function mapsOf(params: FilterSettings & { image: string }, context: Context, draftSide: number) {
  const image = await context.image(params.image);
  // Fetched when first chosen, so that a first visit does without it.
  const sheet =
    params.field === 'endstopped'
      ? (await import('../../../core/cortical-map/end-stopping/sheet.ts')).endStoppedSheet
      : plainSheet;
  const { sum, sumKey, respond, sketch } = corticalFilter(image, params, sheet, {
    memo: context.memo,
    name: params.image,
  });
  const label = `Summing every field, ${LAW_NAMES[params.law]}`;
  // A camera's frames never come to rest, so a new image is not drafted.
  const drafting = atRest(['mapped image'], params.image, context) === params.image && context.draft;
  const summing = params.exact && !drafting;
  const summed = summing ? await context.stage(sumKey, (inner) => inner.run(label, sum())) : undefined;
  const maps = drafting ? sketch(draftSide) : respond(summed);
  const warnings = atRest(['map warnings', params.law], maps.warnings, { ...context, draft: drafting });
  const photograph: Raster = { ...image, range: [0, 1] };
  return { ...maps, warnings, photograph };
}
