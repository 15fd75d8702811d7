// Runs every `*.bench.ts` beside this file, or those whose names contain an argument, and prints a Markdown table.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import type { Benchmark } from './measure.ts';

const wanted = process.argv.slice(2);
const files = readdirSync(import.meta.dirname).filter(
  (file) => file.endsWith('.bench.ts') && (wanted.length === 0 || wanted.some((name) => file.includes(name))),
);
const short = (value: number) => String(Number(value.toPrecision(3)));

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
console.log('| Work | Ours | Against | Theirs | Ratio | Target | Note |\n|---|---|---|---|---|---|---|');
for (const file of files) {
  const benchmark: Benchmark = (await import(`./${file}`)).default;
  for (const { work, against, ours, theirs, unit = 'ms', atLeast, atMost, note = '' } of await benchmark()) {
    const ratio = atMost === undefined ? theirs / ours : ours / theirs;
    const met = ratio >= (atLeast ?? 0) && ratio <= (atMost ?? Infinity);
    const target = atLeast ? `≥ ${atLeast}×` : atMost ? `≤ ${atMost}×` : '';
    const cells = [work, `${short(ours)} ${unit}`, against, `${short(theirs)} ${unit}`, `${short(ratio)}×`];
    console.log(`| ${[...cells, met ? target : `${target} MISSED`, note].join(' | ')} |`);
    if (!met) process.exitCode = 1;
  }
}
