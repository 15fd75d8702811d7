import { formatLink, isLesson, type Place } from '../../src/figures/spec/link.ts';
import { HistoryWriter } from './history-writer.ts';
import { openPlace, useStore } from './store.ts';

/** Marks history entries that have been shown, where the browser restores the scroll position itself. */
const VISITED = 'visited';

export function absoluteLink(place: Place): string {
  return new URL(formatLink(place), location.href).href;
}

/** Whether the site's address, and so every link made from it, works only on this machine. */
export const isServedLocally = (): boolean => /^(localhost|127\.)/.test(location.hostname);

/** Reading a link takes every chapter's declarations, so the front page does without until there is one to read. */
async function placeInAddress(): Promise<Place & { notices: string[] }> {
  const frontPage = { embed: false, params: {}, notices: [] };
  if (/^#?\/?$/.test(location.hash)) return frontPage;
  try {
    const place = (await import('../../src/figures/spec/parse-link.ts')).parseLink(location.hash);
    return isLesson(place.page) ? (await import('../lessons/playing.ts')).withFigure(place) : place;
  } catch {
    return { ...frontPage, notices: ['The chapters could not be fetched. Check the connection, and reload.'] };
  }
}

/** Keeps the address bar and the store in agreement, whichever of them changes. */
export function connectPermalink(): Promise<void> {
  let reading = false;
  let latest = 0;
  const writer = new HistoryWriter<Place>((place, push) =>
    history[push ? 'pushState' : 'replaceState'](VISITED, '', formatLink(place)),
  );

  async function read(scroll: boolean) {
    writer.forget();
    const turn = ++latest;
    const place = await placeInAddress();
    if (turn !== latest) return;
    reading = true;
    openPlace(place, { scroll });
    reading = false;
    if (history.state !== VISITED) history.replaceState(VISITED, '');
  }

  // Fired by Back and Forward, and also by a hash that was clicked, typed or pasted.
  addEventListener('popstate', () => read(history.state !== VISITED));
  useStore.subscribe(({ place }, before) => {
    // In a lesson the address holds the step, so that Back is a step back and a reload starts the step afresh.
    if (!reading && place !== before.place && !isLesson(place.page)) writer.record(place);
  });

  for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => writer.hold(), { capture: true });
  for (const type of ['pointerup', 'pointercancel', 'keyup'])
    addEventListener(type, () => writer.release(), { capture: true });
  addEventListener('blur', () => writer.release());
  return read(true);
}
