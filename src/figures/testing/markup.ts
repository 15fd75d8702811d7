import { JSDOM } from 'jsdom';
import { vi } from 'vitest';

const PLOT_WIDTH_PX = 560;

// The least of a page that views need. Models stay in Node's own environment, as on the command line.
const { window } = new JSDOM();
Object.defineProperty(window.HTMLElement.prototype, 'clientWidth', { value: PLOT_WIDTH_PX });
window.HTMLCanvasElement.prototype.getContext = () => null;
Object.entries({
  IS_REACT_ACT_ENVIRONMENT: true,
  window,
  document: window.document,
  navigator: window.navigator,
  addEventListener: window.addEventListener.bind(window),
  AbortController: window.AbortController,
  ResizeObserver: class {
    observe() {}
    disconnect() {}
  },
}).forEach(([name, value]) => vi.stubGlobal(name, value));

const { act, createElement } = await import('react');
const { createRoot } = await import('react-dom/client');

// Rounded twice, so that the last bit of a logarithm cannot decide a tie.
const round = (text) =>
  text.replace(/-?\d+\.\d{3,}(e-\d+)?|-?\d+(\.\d+)?e-\d+/g, (number) =>
    String(Number(Number(Number(number).toFixed(7)).toFixed(Math.abs(number) < 1 ? 2 : 1))),
  );
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** One element to a line, but for an only child, which shares its parent's. */
function print(node, indent = '') {
  if (node.nodeType === node.TEXT_NODE) return escape(node.data);
  const attributes = [...node.attributes].map(({ name, value }) => ` ${name}="${round(escape(value))}"`);
  const children = [...node.childNodes];
  const content =
    children.length > 1
      ? `${children.map((child) => `\n${indent} ${print(child, `${indent} `)}`).join('')}\n${indent}`
      : children.map((child) => print(child, indent)).join('');
  return `<${node.localName}${attributes.join('')}>${content}</${node.localName}>`;
}

/** What a view draws, with every plot equally wide, coordinates rounded and ids counted from 1. */
export async function markupOf(View, props) {
  const stage = window.document.createElement('div');
  const root = createRoot(stage);
  await act(async () => root.render(createElement(View, props)));
  const copy = stage.cloneNode(true);
  await act(async () => root.unmount());
  copy.normalize();
  const ids = [...copy.querySelectorAll('[id]')].map(({ id }) => id);
  return `${ids.reduce((markup, id, i) => markup.replaceAll(id, `id${i + 1}`), print(copy))}\n`;
}
