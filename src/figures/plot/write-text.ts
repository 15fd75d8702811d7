import { useLayoutEffect, useRef } from 'react';
import { isDragging, onDragging } from './dragging.ts';

const textIn = ({ lastChild }: Element) => (lastChild?.nodeName === '#text' ? lastChild : undefined);

/** Sets the text that ends an element, in the node that it has. A new node would have the browser match its style sheets again. */
export function writeText(element: Element, text: string): void {
  const node = textIn(element);
  if (!node) element.append(text);
  else if (node.nodeValue !== text) node.nodeValue = text;
}

/** Still faster than digits can be read. */
const NUMBERS_EVERY_MS = 70;

const unwritten = new Map<Element, string>();
let timer: ReturnType<typeof setTimeout> | undefined;

function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  unwritten.forEach((text, element) => writeText(element, text));
  unwritten.clear();
}

onDragging(() => isDragging() || flush());

/** The same for a number beside a figure. In a drag these are written together every few frames, which leaves the rest to the marks. */
export function writeNumber(element: Element, text: string): void {
  unwritten.set(element, text);
  if (isDragging() && textIn(element)) timer ??= setTimeout(flush, NUMBERS_EVERY_MS);
  else flush();
}

/** A ref for the element that is to end in this text. */
export function useNumber<E extends Element>(text: string) {
  const place = useRef<E>(null);
  useLayoutEffect(() => void (place.current && writeNumber(place.current, text)), [text]);
  return place;
}
