import type { CSSProperties, ReactNode } from 'react';

interface Props {
  /** A number of equal columns, or their relative widths. */
  columns: number | readonly number[];
  /** The same for a phone. */
  narrow?: number | readonly number[];
  children: ReactNode;
}

const tracks = (columns: Props['columns']) =>
  (typeof columns === 'number' ? Array<number>(columns).fill(1) : columns)
    .map((share) => `minmax(0, ${share}fr)`)
    .join(' ');

/** Plots side by side, with their titles, areas and footers aligned. */
export function Panels({ columns, narrow = 1, children }: Props) {
  return (
    <div className="panels" style={{ '--wide': tracks(columns), '--narrow': tracks(narrow) } as CSSProperties}>
      {children}
    </div>
  );
}
