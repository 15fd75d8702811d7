import { CHAPTERS, chapterOf } from './catalogue.ts';
import { figureOf, type Chapter } from './outline.ts';
import { formatValue, parseValue } from './param-text.ts';
import { defaultsOf, sameValue, type State, type Value } from './params.ts';

/** Freezes the defaults: changing one takes a new version and a migration in `parseLink`. */
export const LINK_VERSION = '1';

const LEDGER = 'ledger';

/** Everything that a link says. Without a chapter it is the front page, or the ledger. */
export interface Place {
  page?: typeof LEDGER;
  chapter?: Chapter;
  figure?: string;
  embed: boolean;
  params: State;
}

// Lists and tables stay readable. Everything else that could end a link in an email is escaped.
const encode = (text: string) =>
  encodeURIComponent(text)
    .replace(/%2C|%3A|%3B/g, decodeURIComponent)
    .replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const quote = (text: string) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

/** The hash for a place, with only what differs from the defaults. */
export function formatLink({ page, chapter, figure, embed, params }: Place): string {
  if (!chapter) return `#/${page ?? ''}`;
  const changed = Object.entries(chapter.params)
    .filter(([key, spec]) => key in params && !sameValue(params[key], spec.default))
    .map(([key]) => `${key}=${encode(formatValue(params[key]))}`);
  const query = [`v=${LINK_VERSION}`, ...changed, ...(embed ? ['embed=1'] : [])].join('&');
  return `#/${chapter.id}${figure ? `/${figure}` : ''}?${query}`;
}

/** Reads a whole URL or just its hash. It never throws: whatever is wrong falls back, and is named in `notices`. */
export function parseLink(link: string): Place & { notices: string[] } {
  const [, path, query = ''] = /^([^?]*)(?:\?(.*))?$/s.exec(link.slice(link.indexOf('#') + 1).trim()) ?? ['', ''];
  const [chapterId, ...rest] = path.split('/').filter(Boolean).map(decode);
  if (chapterId === LEDGER) return { page: LEDGER, embed: false, params: {}, notices: [] };
  const chapter = chapterId === undefined ? undefined : chapterOf(chapterId);
  if (!chapter) {
    const known = CHAPTERS.map(({ id }) => id).join(', ');
    const notices =
      chapterId === undefined ? [] : [`There is no chapter ${quote(chapterId)}. The chapters are ${known}.`];
    return { embed: false, params: {}, notices };
  }

  const notices: string[] = [];
  let figure = rest.join('/') || undefined;
  if (figure && !figureOf(chapter, figure)) {
    notices.push(
      `This chapter has no figure ${quote(figure)}. Its figures are ${Object.keys(chapter.figures).join(', ')}.`,
    );
    figure = undefined;
  }

  const params: Record<string, Value> = { ...defaultsOf(chapter.params) };
  const seen = new Set<string>();
  let embed = false;
  for (const pair of query.split('&').filter(Boolean)) {
    const [name, ...parts] = pair.split('=');
    const [key, text] = [decode(name), decode(parts.join('='))];
    if (seen.has(key)) {
      notices.push(`${quote(key)} is given more than once; the first is used.`);
    } else if (key === 'v') {
      if (text !== LINK_VERSION)
        notices.push(`Link version ${quote(text)} is unknown; it is read as version ${LINK_VERSION}.`);
    } else if (key === 'embed') {
      embed = text === '1' && figure !== undefined;
      if (!embed && text !== '0') notices.push('Embedding takes embed=1 and a figure; the whole chapter is shown.');
    } else if (Object.hasOwn(chapter.params, key)) {
      const parsed = parseValue(chapter.params[key], text);
      if ('value' in parsed) params[key] = parsed.value;
      else notices.push(`${key} = ${quote(text)} ${parsed.problem}; the default is used.`);
    } else {
      notices.push(`This chapter has no parameter ${quote(key)}; it is ignored.`);
    }
    seen.add(key);
  }
  return { chapter, figure, embed, params, notices };
}
