import { expect, test } from 'vitest';
import { defaultsOf } from '../../spec/params.ts';
import { testContext } from '../../testing/context.ts';
import { figure } from './figure.ts';
import populationFit from './model.ts';

const at = (change) => ({ ...defaultsOf(figure.params), ...change });
const errorOf = ({ values }) => values.errorWithGainControlPercent;

test.each([{ fitP: 0.85 }, { smoothness: 2 }, { seed: 2 }, { s: 0.6 }])(
  'after %o a draft fits nearly as well as the search, and leaves no trace in it',
  async (change) => {
    const context = testContext();
    await populationFit(at({}), context);
    const draft = await populationFit(at(change), { ...context, draft: true });
    const searched = await populationFit(at(change), context);
    expect(errorOf(draft)).toBeLessThan(1.25 * errorOf(searched));
    expect(draft.values.errorWithoutGainControlPercent).toBeLessThan(
      1.25 * searched.values.errorWithoutGainControlPercent,
    );
    expect(searched).toEqual(await populationFit(at(change), testContext()));
  },
);

test('a draft of settings that were just searched is the search’s result', async () => {
  const context = testContext();
  const searched = await populationFit(at({}), context);
  expect(await populationFit(at({}), { ...context, draft: true })).toEqual(searched);
});
