import mdx from '@mdx-js/rollup';
import type { Nodes, Root } from 'mdast';
import remarkMath from 'remark-math';
import type { Plugin } from 'vite';
import { book, HEADING_ID } from './book-plugin.ts';
import { markProse } from './prose-marks.ts';

const chapterAt = (path: string) => /[\\/]app[\\/]chapters[\\/]([\w-]+)\.mdx$/.exec(path)?.[1];

function mark(root: Root, { path }: { path: string }): void {
  const chapter = chapterAt(path);
  if (chapter) markProse(root, chapter);
}

const element = (type: string, name: string, tex: string) =>
  ({
    type,
    name,
    attributes: [{ type: 'mdxJsxAttribute', name: 'tex', value: tex }],
    children: [],
  }) as unknown as Nodes;

/** A line may not break between a number and its unit, or inside c/°. */
const unbroken = (text: string) => text.replace(/(?<=\d) (?=%|c\/°|mm\b)/g, '\u00a0').replaceAll('c/°', 'c/\u2060°');

/** Hands mathematics to the page's components, which know the parameters' colours, and reads `## A heading [#its-id]`. */
function rewrite(node: Nodes): Nodes {
  if (node.type === 'text') return { ...node, value: unbroken(node.value) };
  if (node.type === 'inlineMath') return element('mdxJsxTextElement', 'Tex', node.value);
  if (node.type === 'math') return element('mdxJsxFlowElement', 'Equation', node.value);
  if (node.type === 'heading' && node.depth === 2) {
    const last = node.children.at(-1);
    const [, words, id] = (last?.type === 'text' && HEADING_ID.exec(last.value)) || [];
    if (!last || !id)
      throw new Error(`The heading on line ${node.position?.start.line} must end in [#an-id], for links.`);
    Object.assign(last, { value: words });
    node.data = { hProperties: { id } } as typeof node.data;
  }
  return 'children' in node ? ({ ...node, children: node.children.map(rewrite) } as Nodes) : node;
}

interface Block {
  type: string;
  tagName?: string;
  children?: Block[];
}

/** At each result React steps over every sibling of a figure. A fragment around each section leaves it few. */
function gather(root: { children: Block[] }): void {
  const sections: Block[][] = [[]];
  const code = root.children.filter(({ type }) => type === 'mdxjsEsm');
  for (const block of root.children) {
    if (block.tagName === 'h2') sections.push([]);
    if (block.type !== 'text' && !code.includes(block)) sections.at(-1)?.push(block);
  }
  const fragments = sections.map((children) => ({ type: 'mdxJsxFlowElement', name: null, attributes: [], children }));
  root.children = [...code, ...fragments];
}

/** A chapter's prose exports its views too, so that they all arrive in one file. */
const withViews: Plugin = {
  name: 'with-views',
  enforce: 'pre',
  transform(code, id) {
    const chapter = chapterAt(id);
    const views = `import.meta.glob('../../src/figures/${chapter}/*/View.tsx', { eager: true })`;
    return chapter ? { code: `${code}\nexport const views = ${views};`, map: null } : undefined;
  },
};

/** Compiles the chapters' MDX, and indexes it. */
export const prose = () => [
  {
    ...mdx({ remarkPlugins: [remarkMath, () => mark, () => rewrite], rehypePlugins: [() => gather] }),
    enforce: 'pre',
  } as Plugin,
  withViews,
  book(),
];
