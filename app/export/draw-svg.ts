const SVG = 'http://www.w3.org/2000/svg';
const SKIPPED = '[data-export="skip"], .plot-over, .visually-hidden, button, input, select';
/** What style sheets may set on a mark. Each is written only where it differs from the parent's. */
const INHERITED = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linejoin',
  'stroke-linecap',
  'paint-order',
  'shape-rendering',
  'font-size',
  'font-weight',
  'font-style',
  'text-anchor',
];

export function svgElement(tag: string, attributes: Record<string, string | number> = {}, text?: string): SVGElement {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(typeof value === 'number' ? Math.round(100 * value) / 100 : value));
  }
  if (text !== undefined) element.textContent = text;
  return element;
}

/** A copy of a drawing that needs no style sheet. */
function copyMarks(source: Element, inherited?: CSSStyleDeclaration): Element | undefined {
  const style = getComputedStyle(source);
  if (style.display === 'none' || source.matches(SKIPPED)) return undefined;
  const copy = source.cloneNode() as Element;
  for (const name of ['class', 'style', 'aria-hidden']) copy.removeAttribute(name);
  for (const name of INHERITED) {
    const value = style.getPropertyValue(name);
    if (value === inherited?.getPropertyValue(name)) copy.removeAttribute(name);
    else copy.setAttribute(name, value.replace(/url\("?[^#]*(#[^")]+)"?\)/, 'url($1)'));
  }
  if (style.opacity !== '1') copy.setAttribute('opacity', style.opacity);
  for (const child of source.childNodes) {
    const part = child instanceof Element ? copyMarks(child, style) : child.cloneNode();
    if (part) copy.append(part);
  }
  return copy;
}

/** A text node's lines, as the browser broke them. */
function linesOf(node: Text): { text: string; box: DOMRect }[] {
  const lines: { text: string; box: DOMRect }[] = [];
  const range = new Range();
  for (const { 0: letter, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + letter.length);
    const box = [...range.getClientRects()].findLast(({ width }) => width > 0);
    const line = lines.at(-1);
    if (box && (!line || box.top > line.box.top + line.box.height / 2)) lines.push({ text: letter, box });
    else if (line) line.text += letter;
  }
  return lines;
}

/** Redraws laid-out HTML (its text, fills, rules, canvases and SVG) as SVG, at the places that it has on screen. */
export function drawAsSvg(root: HTMLElement): SVGElement {
  const origin = root.getBoundingClientRect();
  // On a projector the figure is enlarged.
  const scale = origin.width / root.offsetWidth;
  const place = ({ left, top, width, height }: DOMRect, within = origin) => ({
    x: (left - within.left) / scale,
    y: (top - within.top) / scale,
    width: width / scale,
    height: height / scale,
  });
  const drawing = svgElement('g');

  function drawText(node: Text, { color, fontSize, fontWeight, fontStyle }: CSSStyleDeclaration) {
    for (const { text, box } of linesOf(node)) {
      const { x, y, height } = place(box);
      const font = { 'font-size': fontSize, 'font-weight': fontWeight, 'font-style': fontStyle };
      const indent = text.startsWith(' ') ? parseFloat(fontSize) / 5 : 0;
      // Source Sans has 72 % of its height above the baseline.
      if (text.trim())
        drawing.append(svgElement('text', { x: x + indent, y: y + 0.72 * height, fill: color, ...font }, text.trim()));
    }
  }

  function drawCanvas(canvas: HTMLCanvasElement, { imageRendering }: CSSStyleDeclaration) {
    const frame = (canvas.parentElement ?? canvas).getBoundingClientRect();
    const image = svgElement('image', { ...place(canvas.getBoundingClientRect(), frame), preserveAspectRatio: 'none' });
    image.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', canvas.toDataURL());
    if (imageRendering === 'pixelated')
      image.setAttribute('style', 'image-rendering:optimizeSpeed;image-rendering:pixelated');
    drawing.appendChild(svgElement('svg', place(frame))).append(image);
  }

  function draw(element: Element) {
    const style = getComputedStyle(element);
    if (element.matches(SKIPPED) || style.display === 'none' || style.visibility === 'hidden') return;
    const box = place(element.getBoundingClientRect());
    if (element instanceof HTMLCanvasElement) return drawCanvas(element, style);
    if (element instanceof SVGSVGElement) {
      const marks = copyMarks(element) as Element;
      for (const [name, value] of Object.entries({ ...box, overflow: 'visible' }))
        marks.setAttribute(name, String(value));
      return drawing.append(marks);
    }
    if (style.backgroundColor !== 'rgba(0, 0, 0, 0)')
      drawing.append(svgElement('rect', { ...box, fill: style.backgroundColor }));
    if (parseFloat(style.borderBottomWidth) > 0) {
      drawing.append(
        svgElement('rect', { ...box, y: box.y + box.height - 1, height: 1, fill: style.borderBottomColor }),
      );
    }
    for (const child of element.childNodes) {
      if (child instanceof Element) draw(child);
      else if (child instanceof Text) drawText(child, style);
    }
  }
  draw(root);
  return drawing;
}
