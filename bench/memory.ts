import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** The peak memory, in MB, of a process that runs only `memoryJobs[job]` of a benchmark's module. */
export function peakMb(moduleUrl: string, job: string): number {
  return Number(execFileSync(process.execPath, ['--import', 'tsx', import.meta.filename, moduleUrl, job]));
}

if (process.argv[1] === import.meta.filename) {
  // Not awaited here, because that module imports this one.
  void import(process.argv[2]).then(async ({ memoryJobs }) => {
    await memoryJobs[process.argv[3]]();
    // On Linux, maxRSS starts from the parent's.
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    console.log(String(Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024));
  });
}
