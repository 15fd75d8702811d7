import { printWhenReady, usePrintCommand, usePrinting } from './printing.ts';

export function PrintButton() {
  const printing = usePrinting();
  usePrintCommand();
  return (
    <>
      <button type="button" className="print-button" onClick={printWhenReady}>
        Print
      </button>
      {printing && (
        <p className="message notices" role="status">
          Computing every figure before printing…
          <button type="button" onClick={() => usePrinting.setState(false, true)}>
            Cancel
          </button>
        </p>
      )}
    </>
  );
}
