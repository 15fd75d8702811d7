import { colourOf } from './context.ts';
import { Deadline } from './deadline.ts';
import { isDragging, onDragging } from './dragging.ts';
import { carryLabels, placeLabels, type Choice, type Mark, type Pixel, type Size } from './placement.ts';
import { writeText } from './write-text.ts';

/** A mark whose line is worked out only if a label has to keep clear of it. */
export interface LazyMark {
  line?: () => readonly Pixel[];
  label?: Mark['label'];
}

interface Entry {
  mark: LazyMark;
  choice?: Choice;
  element?: SVGTextElement;
}

/** During a drag labels follow their own marks, and make way for others once the plot has been still this long. */
const STILL_MS = 100;

function write(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** A plot's labels. They can be placed only once every mark is drawn, so they are written without a second render. */
export class Labels {
  private readonly entries = new Map<object, Entry>();
  private layer?: { element: SVGGElement; size: Size };
  private queued = false;
  private readonly stillness = new Deadline(STILL_MS, () => isDragging() && this.draw(true));
  private stopWaiting?: () => void;

  attach(element: SVGGElement | null, size: Size): void {
    this.layer = element ? { element, size } : undefined;
    this.queue();
  }

  /** Takes a mark under its key, or without one forgets that key's. */
  tell(key: object, mark?: LazyMark): void {
    const entry = this.entries.get(key);
    if (!mark) {
      entry?.element?.remove();
      this.entries.delete(key);
    } else if (entry) entry.mark = mark;
    else this.entries.set(key, { mark });
    this.queue();
  }

  private readonly queue = () => {
    if (this.queued) return;
    this.queued = true;
    queueMicrotask(() => {
      this.queued = false;
      this.draw();
    });
  };

  private draw(still = !isDragging()): void {
    const all = [...this.entries.values()];
    const labelled = all.filter(({ mark, element }) => mark.label ?? element);
    // During a drag a label moves only when it must. At rest its place depends on the figure alone.
    const dragging = isDragging();
    this.stopWaiting?.();
    if (!this.layer || labelled.length === 0) return;
    if (dragging) this.stopWaiting = onDragging(() => isDragging() || this.queue());
    if (!still) this.stillness.restart();

    const marks = (still ? all : labelled).map((entry) => ({
      entry,
      line: entry.mark.line?.(),
      label: entry.mark.label,
    }));
    const place = still ? placeLabels : carryLabels;
    const placed = place(marks, this.layer.size, ({ entry }) => (dragging ? entry.choice : undefined));

    const layer = this.layer.element;
    // Text is set anew each time that it moves.
    const digits = dragging ? 0 : 1;
    placed.forEach(({ mark: { entry }, choice, text, hue, onLine, x, y }, i) => {
      const element = (entry.element ??= document.createElementNS('http://www.w3.org/2000/svg', 'text'));
      entry.choice = choice;
      write(element, 'class', onLine ? 'label on-curve' : 'label');
      write(element, 'x', x.toFixed(digits));
      write(element, 'y', (y + 3.5).toFixed(digits));
      write(element, 'text-anchor', 'middle');
      if (element.style.fill !== colourOf(hue)) element.style.fill = colourOf(hue);
      writeText(element, text);
      if (layer.children[i] !== element) layer.insertBefore(element, layer.children[i] ?? null);
    });
    while (layer.children.length > placed.length) layer.lastChild?.remove();
  }
}
