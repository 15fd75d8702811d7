// Writes docs/parameters.md from the built command line. With --check it only says whether the page is current.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const PAGE = 'docs/parameters.md';
const figures = JSON.parse(execFileSync(process.execPath, ['dist/node/cli.js', 'list'], { maxBuffer: 2 ** 26 }));

const code = (text) => `\`${text}\``;
const list = (items) => items.map(code).join(', ');
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

function describeColumn({ key, unit, otherUnits, optional }) {
  const units = [unit, ...Object.keys(otherUnits ?? {})].filter(Boolean).join(' or ');
  const notes = [units, optional && 'optional'].filter(Boolean).join('; ');
  return code(key) + (notes && ` (${notes})`);
}

function valuesOf(spec) {
  const generated = spec.generated ? `, or ${list(Object.keys(spec.generated))}` : '';
  const range = `${spec.min} to ${spec.max}${spec.unit ? ` ${spec.unit}` : ''}`;
  if (spec.kind === 'number') return `${range}${spec.integer ? ', whole' : ''}`;
  if (spec.kind === 'numbers') return `${spec.length} numbers, ${range}`;
  if (spec.kind === 'choice') return list(Object.keys(spec.options));
  if (spec.kind === 'table') return `table of ${spec.columns.map(describeColumn).join(', ')}`;
  return spec.kind === 'toggle' ? list([0, 1]) : spec.kind + generated;
}

function defaultOf({ kind, default: value, source }) {
  const text = String(kind === 'toggle' ? Number(value) : value);
  return (text ? code(text) : 'none') + (source === 'view' ? '' : ` (${source})`);
}

const sections = [...new Set(figures.map(({ chapter }) => chapter))].map((chapter) => {
  const own = figures.filter((figure) => figure.chapter === chapter);
  const params = new Map(own.flatMap(({ params }) => params.map((spec) => [spec.key, spec])));
  return [
    `## ${code(chapter)}`,
    table(
      ['Figure', 'Shows', 'Parameters'],
      own.map(({ figure, title, params }) => [code(figure), title, list(params.map(({ key }) => key))]),
    ),
    table(
      ['Parameter', 'Meaning', 'Values', 'Default'],
      [...params.values()].map((spec) => [code(spec.key), spec.label, valuesOf(spec), defaultOf(spec)]),
    ),
  ].join('\n\n');
});
const introduction =
  '`npm run docs` writes this page from the declarations in `src/figures`. [Links](links.md) says how to write the values.';
const page = `# Figures and parameters\n\n${introduction}\n\n${sections.join('\n\n')}\n`;

if (!process.argv.includes('--check')) writeFileSync(PAGE, page);
else if (readFileSync(PAGE, 'utf8') !== page) throw new Error(`${PAGE} is out of date. Run npm run docs.`);
