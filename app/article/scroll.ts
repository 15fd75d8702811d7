/** Brings a figure into view, and leaves the page alone if all of it is there already. */
export function scrollToFigure(chapter: string, figure: string, behavior: ScrollBehavior = 'instant'): void {
  const element = document.getElementById(`${chapter}-${figure}`);
  if (!element) return;
  const { top, bottom } = (element.querySelector('.stage') ?? element).getBoundingClientRect();
  if (top >= 0 && bottom <= innerHeight) return;
  element.scrollIntoView({ behavior: matchMedia('(prefers-reduced-motion: reduce)').matches ? 'instant' : behavior });
}
