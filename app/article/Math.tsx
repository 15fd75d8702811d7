import katex from 'katex';
import { Fragment, useContext, useMemo } from 'react';
import { ChapterContext } from './chapter-context.ts';
import 'katex/dist/katex.min.css';

/** `\p{key}` in TeX stands for a parameter's symbol, in its colour. */
export const PARAM_MACRO = /\\p\{(\w+)\}/g;

/** Typeset mathematics. The TeX must be the project's own, never the reader's. */
export function Tex({ tex, display = false }: { tex: string; display?: boolean }) {
  const params = useContext(ChapterContext)?.chapter.params;
  const __html = useMemo(() => {
    const expanded = tex.replace(PARAM_MACRO, (_, key: string) => {
      const spec = params?.[key];
      if (!spec) throw new Error(`An equation names the unknown parameter ${key}.`);
      return `{\\htmlClass{hue-${spec.hue ?? 'ink'}}{${spec.tex ?? spec.symbol}}}`;
    });
    return katex.renderToString(expanded, {
      displayMode: display,
      strict: false,
      trust: ({ command }) => command === '\\htmlClass',
    });
  }, [tex, display, params]);
  return <span dangerouslySetInnerHTML={{ __html }} />;
}

/** Text with `$…$` for mathematics. */
export function RichText({ text }: { text: string }) {
  return text.split('$').map((part, i) => (i % 2 ? <Tex key={i} tex={part} /> : <Fragment key={i}>{part}</Fragment>));
}
