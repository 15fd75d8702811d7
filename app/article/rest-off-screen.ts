import { range } from 'd3';
import { GRIPS, isDragging, onSettled } from '../../src/figures/plot/dragging.ts';
import { frameByFrame } from '../state/frame-by-frame.ts';
import { useStore } from '../state/store.ts';
import { pauseWatching } from '../state/watch-screen.ts';

const MARGIN_PX = 200;
/** Chromium paints 4000 px beyond the screen. That is too much for one frame, so the shutter opens by these steps. */
const OPENING_PX = [...range(600, 4000, 400), Infinity];

const beyondScreen = ({ top, bottom }: DOMRect) => Math.max(-bottom, top - innerHeight);

/** Hides all of the article that is farther than `margin` from the screen, behind the borders of its parent. Nothing moves. */
function shut(article: HTMLElement, margin: number): void {
  const shutter = article.parentElement as HTMLElement;
  const { top, bottom } = article.getBoundingClientRect();
  const widths = [-top, bottom - innerHeight].map((beyond) => `${Math.floor(Math.max(0, beyond - margin))}px`);
  shutter.style.borderBlockWidth = widths.join(' ');
  // Browsers round a border to the screen's pixels.
  const { borderTopWidth, borderBottomWidth } = getComputedStyle(shutter);
  article.style.marginBlock = `-${borderTopWidth} -${borderBottomWidth}`;
  pauseWatching(margin < Infinity);
}

/** A block is not laid out by itself while something in it is sticky. This leaves such controls where they stand. */
function unstick(controls: HTMLElement, top: number): void {
  controls.style.cssText = 'position: relative; inset: auto';
  controls.style.top = `${top - controls.getBoundingClientRect().top}px`;
}

const controlsOf = (block: HTMLElement) => block.querySelector<HTMLElement>('.controls');

/**
 * At every frame the browser lays the article out, and paints several screens above and below the one in sight. While a
 * setting is dragged, this has it paint the one alone, and lay out by themselves the parts that change. All keep their
 * places, and wake when the drag is over or the page scrolls.
 */
export function restOffScreen(article: HTMLElement): () => void {
  const held = new Set<HTMLElement>();
  let state: 'open' | 'shut' | 'opening' | 'disturbed' = 'open';

  function free(block: HTMLElement) {
    if (held.delete(block)) {
      block.style.height = '';
      block.classList.remove('pinned');
      controlsOf(block)?.removeAttribute('style');
    }
  }
  // A figure that gains a warning must grow with it.
  const heights = new WeakMap<Element, number>();
  const growing = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      const before = heights.get(target) ?? contentRect.height;
      heights.set(target, contentRect.height);
      const { style } = target.parentElement as HTMLElement;
      if (before !== contentRect.height) style.height = `${parseFloat(style.height) + contentRect.height - before}px`;
    }
  });

  function rest() {
    if (!isDragging()) return wake();
    if (state === 'shut' || state === 'disturbed') return;
    state = 'shut';
    const changing = [...article.querySelectorAll<HTMLElement>('.wide > .figure, .equation-notes')]
      .map((block) => ({ block, box: block.getBoundingClientRect() }))
      .filter(({ box }) => beyondScreen(box) <= MARGIN_PX);
    const stuck = changing
      .flatMap(({ block }) => controlsOf(block) ?? [])
      .filter((controls) => getComputedStyle(controls).position === 'sticky')
      .map((controls) => ({ controls, top: controls.getBoundingClientRect().top }));
    shut(article, MARGIN_PX);
    for (const { block, box } of changing) {
      block.style.height = `${box.height}px`;
      block.classList.add('pinned');
      held.add(block);
      for (const body of block.querySelectorAll(':scope > .figure-body')) {
        heights.delete(body);
        growing.observe(body);
      }
    }
    stuck.forEach(({ controls, top }) => unstick(controls, top));
    // Laid out now, and not in the frame of the first step.
    article.getBoundingClientRect();
  }
  function freeAll() {
    growing.disconnect();
    held.forEach(free);
  }
  function wakeInTurn() {
    if (state === 'disturbed') state = 'open';
    if (state !== 'shut') return;
    state = 'opening';
    const steps = [freeAll, ...OPENING_PX.map((margin) => () => shut(article, margin)), () => (state = 'open')];
    frameByFrame(
      steps.map((step) => () => state === 'opening' && step()),
      1,
    );
  }
  function wake() {
    if (state === 'open' || state === 'disturbed') return;
    state = isDragging() ? 'disturbed' : 'open';
    shut(article, Infinity);
    freeAll();
  }

  // Keys may find text or move the focus.
  const listening = new AbortController();
  for (const type of ['scroll', 'keydown', 'resize', 'beforeprint'])
    addEventListener(type, wake, { signal: listening.signal });
  // A hand takes hold a moment before it moves. A finger may be about to scroll.
  article.addEventListener(
    'pointerdown',
    ({ target, pointerType, button }) => {
      if (pointerType !== 'touch' && button === 0 && (target as Element).matches(GRIPS)) rest();
    },
    { signal: listening.signal },
  );
  const stops = [useStore.subscribe(rest), onSettled(wakeInTurn), wake, () => listening.abort()];
  return () => stops.forEach((stop) => stop());
}
