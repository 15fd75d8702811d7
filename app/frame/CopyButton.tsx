import { useEffect, useState } from 'react';

/** Copies text made at the moment of the click. Where the clipboard is closed to the page, it shows the text instead. */
export function CopyButton({ label, text }: { label: string; text: () => string }) {
  const [copied, setCopied] = useState(false);
  const [refused, setRefused] = useState<string>();
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
    } catch {
      setRefused(text());
    }
  }
  return (
    <>
      <button type="button" onClick={copy} data-done={copied || undefined}>
        {label}
      </button>
      <span className="visually-hidden" role="status">
        {copied && 'Copied'}
      </span>
      {refused && (
        <input
          type="text"
          readOnly
          autoFocus
          aria-label="Copy this"
          value={refused}
          onFocus={(event) => event.target.select()}
          onBlur={() => setRefused(undefined)}
        />
      )}
    </>
  );
}
