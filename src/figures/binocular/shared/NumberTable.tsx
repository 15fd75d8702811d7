import { colourOf, steady, useNumber } from '../../plot/index.ts';
import type { Hue } from '../../spec/params.ts';
import './binocular.css';

export interface TableColumn {
  heading: string;
  cells: readonly string[] | undefined;
  /** Set flush left, as text. */
  words?: boolean;
}

interface Props {
  caption: string;
  hue?: Hue;
  /** The first column names the rows. */
  columns: readonly TableColumn[];
  /** How many rows to leave room for until the result arrives. */
  expectedRows: number;
  marked?: number;
}

/** A number with a fixed count of decimals and a true minus, so that a column lines up. */
export const fixed = (value: number, decimals = 2): string =>
  (Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace('-', '−');

const Cell = steady(function Cell({ names, className, text }: { names: boolean; className?: string; text: string }) {
  const Tag = names ? 'th' : 'td';
  return <Tag scope={names ? 'row' : undefined} className={className} ref={useNumber<HTMLTableCellElement>(text)} />;
});

export const NumberTable = steady(function NumberTable({ caption, hue, columns, expectedRows, marked }: Props) {
  const rows = Array.from({ length: columns[0].cells?.length ?? expectedRows }, (_, row) => row);
  const align = ({ words }: TableColumn) => (words ? 'words' : undefined);
  return (
    <table className="number-table">
      <caption style={{ color: colourOf(hue) }}>{caption}</caption>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column.heading} scope="col" className={align(column)}>
              {column.heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row} className={row === marked ? 'marked' : undefined}>
            {columns.map((column, i) => (
              <Cell key={column.heading} names={i === 0} className={align(column)} text={column.cells?.[row] ?? '–'} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
});
