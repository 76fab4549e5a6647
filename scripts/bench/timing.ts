import { spawnSync } from "node:child_process";

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? Number.NaN;
}

/** Does some work, and says how many sentences that was. */
export type Job = () => number;

const WARM_UP_MS = 3000;
const ROUND_MS = 300;
const ROUNDS = 11;

function rateOver(job: Job, milliseconds: number): number {
  const start = performance.now();
  let sentences = 0;
  do sentences += job();
  while (performance.now() - start < milliseconds);
  return (1000 * sentences) / (performance.now() - start);
}

/** Sentences a second for each job: the median of rounds that take turns, so that a busy moment hits all alike. */
export function warmRates<Name extends string>(jobs: Record<Name, Job>): Record<Name, number> {
  const entries = Object.entries<Job>(jobs);
  for (const [, job] of entries) rateOver(job, WARM_UP_MS);
  const rounds = Array.from({ length: ROUNDS }, () => entries.map(([, job]) => rateOver(job, ROUND_MS)));
  return Object.fromEntries(
    entries.map(([name], index) => [name, median(rounds.map((round) => round[index] ?? 0))]),
  ) as Record<Name, number>;
}

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>process._rawDebug("peak",process.resourceUsage().maxRSS))';

/** Runs Node to its end with no use for its output. Asking for the peak memory adds to the time. */
export function runNode(args: string[], withMemory = false): { seconds: number; megabytes: number } {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    [...(withMemory ? ["--import", REPORT_MEMORY] : []), ...args],
    {
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
    },
  );
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) / 1024 };
}
