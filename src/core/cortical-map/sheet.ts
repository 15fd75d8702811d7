import { exactRetinalMap } from './plain-sum.ts';
import { retinalMap } from './retinal-map.ts';
import { PLAIN, QUICK, type Recipe } from './scale-stack.ts';
import { spotCheck } from './spot-check.ts';

/** How the map of one kind of cell is made, exactly and fast, and how far the fast one is off. */
export interface Sheet {
  /** For the stack and the size table that `fast` is given. */
  recipe: Recipe;
  /** For a sketch, if a rougher one will do. */
  quickRecipe?: Recipe;
  exact: typeof exactRetinalMap;
  fast: typeof retinalMap;
  check: typeof spotCheck;
}

/** Cells that each sum their own field, and hear no others. */
export const plainSheet: Sheet = {
  recipe: PLAIN,
  quickRecipe: QUICK,
  exact: exactRetinalMap,
  fast: retinalMap,
  check: spotCheck,
};
