import { CHAPTERS } from '../../src/figures/spec/catalogue.ts';
import { ChapterContext } from '../article/chapter-context.ts';
import { PrintButton } from '../article/PrintButton.tsx';
import { Claims, Verdict } from './Claims.tsx';
import '../article/article.css';

export default function LedgerPage() {
  return (
    <article className="article">
      <div className="kicker">
        Four papers, checked <PrintButton />
      </div>
      <h1>Replication ledger</h1>
      <p className="lede">
        Each checkable statement that we found in the four papers, beside the value that the paper’s own equations give.
      </p>
      <p>
        No verdict here was typed. Your browser computes each value with the code that draws the figures, and compares
        it with a tolerance that we chose and show. Every row links to the figure and settings behind it.
      </p>
      <dl className="verdict-key">
        <dt>
          <Verdict kind="reproduced" />
        </dt>
        <dd>The value agrees, using only what the paper gives.</dd>
        <dt>
          <Verdict kind="assumed" />
        </dt>
        <dd>
          It agrees, but rests on something that we had to choose. Where we chose it in order to agree, the row says so.
        </dd>
        <dt>
          <Verdict kind="failed" />
        </dt>
        <dd>
          Our reading of the paper gives another value. The cause may be a misprint, a step that a short paper had no
          room for, or our own mistake. It is no judgement of the paper as a whole.
        </dd>
        <dt>
          <Verdict kind="needsData" />
        </dt>
        <dd>We lack the measurements, and have not made any up.</dd>
      </dl>
      {CHAPTERS.map((chapter) => (
        <ChapterContext key={chapter.id} value={{ chapter, views: {} }}>
          <h2>
            <a href={`#/${chapter.id}`}>{chapter.title}</a>
          </h2>
          <p className="citation">{chapter.paper.citation}</p>
          <Claims chapter={chapter} eager />
        </ChapterContext>
      ))}
    </article>
  );
}
