import { useMemo, useState } from 'react';
import type { Judgement } from '../../src/figures/runtime/judge.ts';
import { CLAIMS, type Chapter } from '../../src/figures/spec/outline.ts';
import { VERDICTS } from '../../src/figures/spec/ledger.ts';
import { Status } from '../frame/Status.tsx';
import { useComputation } from '../frame/use-computation.ts';
import { useNearScreen } from '../frame/use-near-screen.ts';
import { RichText } from './Math.tsx';

const verdictClass = (verdict: string) => Object.entries(VERDICTS).find(([, words]) => words === verdict)?.[0];

/** A chapter's claims with their computed verdicts, and its misprints. */
export function Claims({ chapter }: { chapter: Chapter }) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const job = useMemo(() => ({ chapter: chapter.id, figure: CLAIMS, params: {} }), [chapter]);
  const computation = useComputation(job, CLAIMS, useNearScreen(element));
  const { claims, misprints } = (computation.result as Judgement | undefined)?.tables ?? {};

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
      {claims && (
        <table>
          <caption>Claims of {chapter.paper.short}</caption>
          <thead>
            <tr>
              <th>Where</th>
              <th>The paper says</th>
              <th>We compute</th>
              <th>Verdict</th>
            </tr>
          </thead>
          <tbody>
            {claims.where.map((where, i) => (
              <tr key={i}>
                <td>
                  <a href={claims.link[i]}>{where}</a>
                </td>
                <td>
                  <RichText text={claims.says[i]} />
                  {claims.note[i] && (
                    <small>
                      <RichText text={claims.note[i]} />
                    </small>
                  )}
                </td>
                <td>
                  <b>{claims.value[i]}</b>
                  <small>
                    <RichText text={claims.measure[i]} />
                    {claims.accepted[i] && `; agrees if ${claims.accepted[i]}`}
                  </small>
                </td>
                <td>
                  <span className={`verdict ${verdictClass(claims.verdict[i])}`}>{claims.verdict[i]}</span>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {misprints && misprints.where.length > 0 && (
        <table>
          <caption>Misprints and gaps in {chapter.paper.short}</caption>
          <thead>
            <tr>
              <th>Where</th>
              <th>As printed</th>
              <th>How we read it</th>
            </tr>
          </thead>
          <tbody>
            {misprints.where.map((where, i) => (
              <tr key={i}>
                <td>
                  <a href={misprints.link[i]}>{where}</a>
                </td>
                <td>
                  <RichText text={misprints.says[i]} />
                </td>
                <td>
                  <RichText text={misprints.reading[i]} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}
