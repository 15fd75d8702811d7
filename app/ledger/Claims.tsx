import { useMemo, useState, type ReactNode } from 'react';
import type { Judgement } from '../../src/figures/runtime/judge.ts';
import { VERDICTS } from '../../src/figures/spec/ledger.ts';
import { CLAIMS, type Chapter } from '../../src/figures/spec/outline.ts';
import { RichText } from '../article/Math.tsx';
import { usePrinting } from '../article/printing.ts';
import { Status } from '../frame/Status.tsx';
import { useComputation } from '../frame/use-computation.ts';
import { useNearScreen } from '../frame/use-near-screen.ts';
import './ledger.css';

type Kind = keyof typeof VERDICTS;
const KINDS = Object.keys(VERDICTS) as Kind[];

export function Verdict({ kind, count }: { kind: Kind; count?: number }) {
  return (
    <span className={`verdict ${kind}`}>
      {count} {VERDICTS[kind]}
    </span>
  );
}

interface RowsProps {
  caption: string;
  headings: string[];
  /** The first column, which links to the state that shows each row. */
  names: readonly string[];
  links: readonly string[];
  cells: (row: number) => ReactNode[];
}

function Rows({ caption, headings, names, links, cells }: RowsProps) {
  if (names.length === 0) return null;
  return (
    <table>
      <caption>{caption}</caption>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {names.map((name, row) => (
          <tr key={row}>
            <td>
              <a href={links[row]}>{name}</a>
            </td>
            {cells(row).map((cell, i) => (
              <td key={i}>{typeof cell === 'string' ? <RichText text={cell} /> : cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const noted = (main: ReactNode, note: string) => (
  <>
    {main}
    {note && (
      <small>
        <RichText text={note} />
      </small>
    )}
  </>
);

function Tables({ paper, tables: { claims, assumed, misprints } }: { paper: string; tables: Judgement['tables'] }) {
  const kinds = claims.verdict.map((verdict) => KINDS.find((kind) => VERDICTS[kind] === verdict) as Kind);
  return (
    <>
      <p className="tally">
        {KINDS.filter((kind) => kinds.includes(kind)).map((kind) => (
          <Verdict key={kind} kind={kind} count={kinds.filter((other) => other === kind).length} />
        ))}
      </p>
      <Rows
        caption={`Claims of ${paper}`}
        headings={['Where', 'The paper says', 'We compute', 'Verdict']}
        names={claims.where}
        links={claims.link}
        cells={(i) => [
          noted(<RichText text={claims.says[i]} />, claims.note[i]),
          noted(
            <b>{claims.value[i]}</b>,
            claims.measure[i] + (claims.accepted[i] && `; agrees if ${claims.accepted[i]}`),
          ),
          <Verdict kind={kinds[i]} />,
        ]}
      />
      <Rows
        caption={`Values that ${paper} leaves open`}
        headings={['Parameter', 'What it is', 'We assume']}
        names={assumed.label}
        links={assumed.link}
        cells={(i) => [assumed.help[i], <b>{assumed.value[i]}</b>]}
      />
      <Rows
        caption={`Misprints and gaps in ${paper}`}
        headings={['Where', 'As printed', 'How we read it']}
        names={misprints.where}
        links={misprints.link}
        cells={(i) => [misprints.says[i], misprints.reading[i]]}
      />
    </>
  );
}

/** A chapter's claims with their computed verdicts, its assumed parameters and its misprints. */
export function Claims({ chapter, eager = false }: { chapter: Chapter; eager?: boolean }) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const job = useMemo(() => ({ chapter: chapter.id, figure: CLAIMS, params: {} }), [chapter]);
  const [near, printing] = [useNearScreen(element), usePrinting()];
  const computation = useComputation(job, CLAIMS, eager || near || printing);
  const tables = (computation.result as Judgement | undefined)?.tables;
  return (
    <div
      className="claims wide"
      id={`${chapter.id}-${CLAIMS}`}
      ref={setElement}
      data-claims={chapter.id}
      aria-busy={computation.stale}
    >
      <Status computation={computation} />
      {computation.stale && <p className="claims-waiting">Checking the claims…</p>}
      {tables && <Tables paper={chapter.paper.short} tables={tables} />}
    </div>
  );
}
