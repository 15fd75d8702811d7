import { useEffect, useRef, type ReactNode } from 'react';

/** One step of a sitting that is read rather than watched. It takes the focus, so that it is announced. */
export function Sheet({ title, children }: { title: string; children: ReactNode }) {
  const sheet = useRef<HTMLElement>(null);
  useEffect(() => {
    (sheet.current?.querySelector<HTMLElement>('[data-focus]') ?? sheet.current)?.focus({ preventScroll: true });
  }, [title]);
  return (
    <section className="sheet" ref={sheet} tabIndex={-1} aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}
