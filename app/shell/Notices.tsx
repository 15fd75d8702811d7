import { dismissNotices, useStore } from '../state/store.ts';

const MOST = 6;

/** What was wrong with the link. It floats, because the link may have scrolled the page far down. */
export function Notices() {
  const notices = useStore((store) => store.notices);
  if (notices.length === 0) return null;
  return (
    <div className="notices message warning" role="alert">
      <div>
        <b>Part of this link could not be used.</b>
        <ul>
          {notices.slice(0, MOST).map((notice, i) => (
            <li key={i}>{notice}</li>
          ))}
          {notices.length > MOST && <li>And {notices.length - MOST} more.</li>}
        </ul>
      </div>
      <button type="button" onClick={dismissNotices}>
        Dismiss
      </button>
    </div>
  );
}
