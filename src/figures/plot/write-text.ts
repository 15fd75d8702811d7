/** Sets an element's text in the node that it has. A new node would have the browser match its style sheets again. */
export function writeText(element: Element, text: string): void {
  if (!element.firstChild) element.append(text);
  else if (element.firstChild.nodeValue !== text) element.firstChild.nodeValue = text;
}
