import type { Chapter } from '../../src/figures/spec/outline.ts';
import { defaultsOf, isMaterial, pick, sameValue, type State } from '../../src/figures/spec/params.ts';
import { absoluteLink } from '../state/permalink.ts';
import { setParams, useStore } from '../state/store.ts';
import { CopyButton } from './CopyButton.tsx';

export function Actions({ chapter, figure, params }: { chapter: Chapter; figure: string; params: State }) {
  const settings = Object.keys(params).filter((key) => !isMaterial(chapter.params[key]));
  const defaults = pick(defaultsOf(chapter.params), settings);
  return (
    <div className="actions">
      <button
        type="button"
        title="Back to the paper’s values, and to ours where it gives none"
        disabled={settings.every((key) => sameValue(params[key], defaults[key]))}
        onClick={() => setParams(figure, defaults)}
      >
        Reset to the paper’s values
      </button>
      <CopyButton label="Copy link" text={() => absoluteLink({ ...useStore.getState().place, figure, embed: false })} />
    </div>
  );
}
