import { scaleLinear } from 'd3';
import { runFigure } from '../runtime/run.ts';
import { jobFor } from '../spec/job.ts';
import { parseLink } from '../spec/parse-link.ts';
import { testContext } from './context.ts';

/** A link's draft, as it comes in a drag that began at `from`, and then its exact result. */
export async function draftAndExact(link, from = link.split('?')[0], context = testContext()) {
  function run(link, draft) {
    const { chapter, figure, params, notices } = parseLink(link);
    if (notices.length > 0) throw new Error(notices.join(' '));
    if (!chapter.figures[figure].drafts) throw new Error(`${figure} does not offer drafts.`);
    return runFigure({ ...jobFor(chapter.figures[figure], params), draft }, context);
  }
  await run(from, false);
  return [await run(link, true), await run(link, false)];
}

/** The RMS difference between a draft's pixels and the exact ones that each covers, as a share of the colour scale. */
export function pictureError(draft, exact) {
  const { channels = 1, range } = exact;
  const shade = scaleLinear(range, [0, 1]).clamp(true);
  const [sums, counts] = [0, 1].map(() => new Float64Array(draft.data.length));
  const place = (pixel, side) => Math.floor(((pixel + 0.5) * draft[side]) / exact[side]);
  exact.data.forEach((value, i) => {
    const pixel = Math.floor(i / channels);
    const over = place(Math.floor(pixel / exact.width), 'height') * draft.width + place(pixel % exact.width, 'width');
    if (exact.mask?.[pixel] === 0 || draft.mask?.[over] === 0) return;
    sums[channels * over + (i % channels)] += value;
    counts[channels * over + (i % channels)]++;
  });
  const errors = sums.map((sum, i) => shade(sum / counts[i]) - shade(draft.data[i])).filter((_, i) => counts[i] > 0);
  return Math.sqrt(errors.reduce((sum, error) => sum + error ** 2, 0) / errors.length);
}

/** The most by which the line through a draft's points misses an exact point, as a share of the exact curve's span. */
export function curveError(draft, exact, x, y) {
  const line = scaleLinear(draft[x], draft[y]);
  const span = Math.max(...exact[y]) - Math.min(...exact[y]);
  return Math.max(...exact[x].map((at, i) => Math.abs(line(at) - exact[y][i]))) / (span || 1);
}
