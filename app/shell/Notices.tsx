import { dismissNotices, useStore } from '../state/store.ts';

const MOST = 6;

/** A message for the whole page. It floats, because a link may have scrolled the page far down. */
export function Notices() {
  const notice = useStore((store) => store.notice);
  if (!notice) return null;
  const { title, details } = notice;
  return (
    <div className="notices message warning" role="alert">
      <div>
        <b>{title}</b>
        <ul>
          {details.slice(0, MOST).map((detail, i) => (
            <li key={i}>{detail}</li>
          ))}
          {details.length > MOST && <li>And {details.length - MOST} more.</li>}
        </ul>
      </div>
      <button type="button" onClick={dismissNotices}>
        Dismiss
      </button>
    </div>
  );
}
