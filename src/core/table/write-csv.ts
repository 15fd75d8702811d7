import Papa from 'papaparse';
import { rowCount, type Table } from './table.ts';

/** CSV with a header row. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function writeCsv(table: Table): string {
  const columns = Object.values(table);
  const rows = Array.from({ length: rowCount(table) }, (_, row) => columns.map((column) => column[row]));
  return `${Papa.unparse([Object.keys(table), ...rows], { newline: '\n', escapeFormulae: /^[=+\-@\t\r]/ })}\n`;
}
