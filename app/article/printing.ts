import { useEffect } from 'react';
import { create } from 'zustand';
import './print.css';

/** The width of A4 and of US Letter inside the margins, in CSS pixels. */
const PAPER_WIDTH = 670;
const CHECK_EVERY_MS = 200;

/** Whether figures should be computed wherever they are, because the page is about to be printed. */
export const usePrinting = create(() => false);

/** Prints once every figure is current. The browser's own command cannot wait for those that were never on screen. */
export async function printWhenReady(): Promise<void> {
  if (usePrinting.getState()) return;
  usePrinting.setState(true, true);
  do await new Promise((resolve) => setTimeout(resolve, CHECK_EVERY_MS));
  while (usePrinting.getState() && document.querySelector('[aria-busy="true"]'));
  if (usePrinting.getState()) print();
  usePrinting.setState(false, true);
}

/** Plots cannot lay themselves out again while the browser prints, so each stage keeps its width and shrinks as a whole. */
function fitStages(): void {
  for (const stage of document.querySelectorAll<HTMLElement>('.stage')) {
    stage.style.setProperty('--screen-width', `${stage.offsetWidth}px`);
    stage.style.setProperty('--paper-zoom', String(Math.min(1, PAPER_WIDTH / stage.offsetWidth)));
  }
}

export function usePrintCommand(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('beforeprint', fitStages, { signal });
    addEventListener(
      'keydown',
      (event) => {
        if (event.key !== 'p' || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        void printWhenReady();
      },
      { signal },
    );
    return () => {
      listening.abort();
      usePrinting.setState(false, true);
    };
  }, []);
}
