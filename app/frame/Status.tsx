import type { Computation } from './use-computation.ts';

interface Props<Job, Result> {
  computation?: Computation<Job, Result>;
  warnings?: readonly string[];
}

/** Whether there is anything to say about a figure's computation. */
export const hasNews = ({ progress, ended, restarted, result }: Computation): boolean =>
  Boolean(progress || restarted || result?.warnings.length || (ended && ended.outcome.status !== 'done'));

/** Progress with a way to cancel, the model's warnings, and why there is no result if there is none. */
export function Status<Job, Result>({ computation, warnings }: Props<Job, Result>) {
  const { progress, result, ended, stale, restarted, channel } = computation ?? {};
  const outcome = ended?.outcome;
  const retry = (label: string) => (
    <button type="button" onClick={() => channel?.retry()}>
      {label}
    </button>
  );
  return (
    <div className="status" data-export="skip">
      {progress && (
        <div className="message progress">
          <label>
            {progress.label} <progress value={progress.fraction} />
          </label>
          <button type="button" onClick={() => channel?.cancel()}>
            Cancel
          </button>
        </div>
      )}
      <div role="status">
        {outcome?.status === 'cancelled' && !stale && (
          <p className="message">
            Cancelled{result !== undefined && ': the figure still shows its earlier settings'}. {retry('Compute')}
          </p>
        )}
        {outcome?.status === 'refused' && <p className="message error">{outcome.message}</p>}
        {outcome?.status === 'failed' && (
          <p className="message error">
            The model failed: {outcome.message} {retry('Try again')}
          </p>
        )}
        {outcome?.status === 'crashed' && (
          <p className="message error">
            {outcome.message} A restart did not help. {retry('Try again')}
          </p>
        )}
        {restarted && outcome?.status === 'done' && (
          <p className="message warning">The worker crashed and was restarted.</p>
        )}
        {warnings?.map((warning, i) => (
          <p key={i} className="message warning">
            {warning}
          </p>
        ))}
      </div>
    </div>
  );
}
