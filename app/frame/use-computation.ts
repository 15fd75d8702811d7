import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Job, Result } from '../../src/figures/spec/model.ts';
import { Channel, type Runner, type Snapshot } from '../../src/workers/channel.ts';

export interface Computation<J = Job, R = Result> extends Snapshot<J, R> {
  /** Whether what is shown belongs to an earlier job. */
  stale: boolean;
  channel: Channel<J, R>;
}

/** Keeps a job's result up to date while `wanted`. Pass the same `job` object for as long as it has not changed. */
export function useComputation<J, R>(runner: Runner<J, R>, job: J, wanted: boolean): Computation<J, R> {
  const [channel] = useState(() => new Channel(runner));
  const snapshot = useSyncExternalStore(channel.subscribe, channel.snapshot);
  useEffect(() => {
    if (wanted) channel.request(job);
    // A long job that has begun may finish while the reader reads on, unless it is no longer the right one.
    else channel.keepOnly(job);
  }, [channel, job, wanted]);
  useEffect(() => () => channel.keepOnly(undefined), [channel]);
  return { ...snapshot, stale: snapshot.ended?.job !== job, channel };
}
