import { expect, test } from 'vitest';
import { curveError, draftAndExact } from '../../testing/drafts.ts';

const inLogs = (table, key) => ({ ...table, [key]: table[key].map(Math.log) });

test.each([
  'fig1?alpha=0.3',
  'fig1?s=0.15&limits=finite',
  'fig1?s=1.5',
  'fig3?foveaMax=30',
  'fig3?s=1.2&limits=finite',
  'fig5?distribution=uniform&fitP=0.6',
  'predictions?blur=0.3&adaptAt=1',
])('the draft of %s has fewer points, and misses no curve by 0.03 of its span', async (link) => {
  const [draft, exact] = await draftAndExact(`#/population-code/${link}`);
  const thinned = Object.keys(exact.tables).filter(
    (name) => Object.values(draft.tables[name])[0].length < Object.values(exact.tables[name])[0].length,
  );
  expect(thinned).not.toEqual([]);
  for (const name of Object.keys(exact.tables)) {
    let [ours, theirs] = [draft.tables[name], exact.tables[name]];
    if (!thinned.includes(name)) {
      expect(ours).toEqual(theirs);
      continue;
    }
    const [x, ...columns] = Object.keys(theirs);
    if (x === 'frequencyCpd') [ours, theirs] = [inLogs(ours, x), inLogs(theirs, x)];
    for (const y of columns) expect(curveError(ours, theirs, x, y), `${name}.${y}`).toBeLessThan(0.03);
  }
});
