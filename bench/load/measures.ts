import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Timing } from './stopwatch.ts';

export type Row = [measure: string, result: string];

export interface Findings {
  rows: Row[];
  /** What went wrong. A slow answer is no fault: it depends on the machine, and shows in the rows. */
  faults: string[];
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export function answerTimes(timings: Timing[]): string {
  const times = timings.map(({ milliseconds }) => milliseconds);
  return `${[0.5, 0.99, 1].map((share) => percentile(times, share).toFixed(0)).join(' / ')} ms`;
}

export interface ProcessSize {
  pid: number;
  parent: number;
  /** Resident. */
  megabytes: number;
}

export async function listProcesses(): Promise<ProcessSize[]> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  return stdout.split('\n').map((line) => {
    const [pid, parent, kilobytes] = line.trim().split(/\s+/).map(Number);
    return { pid, parent, megabytes: kilobytes / 1024 };
  });
}

function peakOfEachFifth(samples: number[]): string {
  const edge = (fifth: number) => Math.floor((samples.length * fifth) / 5);
  const peaks = [0, 1, 2, 3, 4].map((fifth) =>
    Math.max(0, ...samples.slice(edge(fifth), edge(fifth + 1))),
  );
  return `${peaks.map((peak) => peak.toFixed(0)).join(', ')} MB`;
}

/** The resident memory of a server, a worker and its job processes, over a run. */
export class MemoryByPart {
  private readonly samples: { server: number; worker: number; jobs: number[] }[] = [];
  private readonly jobProcesses = new Set<number>();

  constructor(
    private readonly server: number,
    private readonly worker: number,
  ) {}

  async sample() {
    const processes = await listProcesses();
    const sizeOf = (wanted: number) => processes.find(({ pid }) => pid === wanted)?.megabytes ?? 0;
    const jobs = processes.filter(({ parent }) => parent === this.worker);
    for (const { pid } of jobs) this.jobProcesses.add(pid);
    this.samples.push({
      server: sizeOf(this.server),
      worker: sizeOf(this.worker),
      jobs: jobs.map(({ megabytes }) => megabytes),
    });
  }

  rows(): Row[] {
    const peaks = (part: (sample: (typeof this.samples)[number]) => number) =>
      peakOfEachFifth(this.samples.map(part));
    return [
      [
        'Peak memory in each fifth of the run: that worker and its job processes',
        peaks(({ worker, jobs }) => jobs.reduce((sum, each) => sum + each, worker)),
      ],
      ['Peak memory: the worker alone', peaks(({ worker }) => worker)],
      ['Peak memory: its largest job process', peaks(({ jobs }) => Math.max(0, ...jobs))],
      ['Peak memory: the server', peaks(({ server }) => server)],
      ['Job processes that the worker started', String(this.jobProcesses.size)],
    ];
  }
}
