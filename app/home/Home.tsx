import { CHAPTERS } from '../../src/figures/spec/catalogue.ts';

export function Home() {
  return (
    <article className="article">
      <h1>Models of early vision, to drag and to check</h1>
      <p className="lede">
        Each chapter rebuilds one paper. Every figure is computed in your browser, and its address holds its state.
      </p>
      <ol>
        {CHAPTERS.map(({ id, title, paper }) => (
          <li key={id}>
            <a href={`#/${id}`}>{title}</a>, after {paper.short}
          </li>
        ))}
      </ol>
    </article>
  );
}
