import { expect, test } from 'vitest';
import { testContext } from '../../testing/context.ts';
import { curveError, draftAndExact } from '../../testing/drafts.ts';

const context = testContext();

test.each(['centre=0.8&surround=0.3', 'delay=50&centre=1', 'tau=3&delay=25&centre=1', 'delay=0&tau=50'])(
  'the draft at %s gives the same verdict, and misses no curve by 0.02 of its span',
  async (settings) => {
    const [draft, exact] = await draftAndExact(`#/normalization/dynamics?${settings}`, undefined, context);
    expect(draft.values.oscillates).toBe(exact.values.oscillates);
    expect(draft.values.suppressionPercent).toBeCloseTo(exact.values.suppressionPercent, 0);
    for (const [name, table] of Object.entries(exact.tables)) {
      const [x, ...columns] = Object.keys(table);
      for (const y of columns) expect(curveError(draft.tables[name], table, x, y), y).toBeLessThan(0.02);
    }
  },
);
