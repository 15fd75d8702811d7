import type { Chapter } from '../../src/figures/spec/outline.ts';
import { describeValue } from '../../src/figures/spec/param-text.ts';
import { sameValue, type State } from '../../src/figures/spec/params.ts';

/** What the controls show, for paper, which has none. */
export function PrintedSettings({ chapter, figure, params }: { chapter: Chapter; figure: string; params: State }) {
  const { controls, more = [] } = chapter.figures[figure];
  const shown = [...controls, ...more.filter((key) => !sameValue(params[key], chapter.params[key].default))];
  const settings = shown.map(
    (key) => `${chapter.params[key].label}: ${describeValue(chapter.params[key], params[key])}`,
  );
  return <small className="print-only">{settings.join(' · ')}</small>;
}
