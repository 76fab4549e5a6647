import { loadProgress } from "../platform/libraries.ts";

export interface Progress {
  advance(amount: number): void;
  stop(): void;
}

/** A bar on standard error, if that is a terminal. */
export function startProgress(label: string, total: number): Progress | undefined {
  if (!process.stderr.isTTY) return undefined;
  // With `linewrap` the bar leaves the terminal's modes alone, so that an interruption has none to restore.
  const bar = new (loadProgress().SingleBar)({
    format: `${label} {bar} {percentage}%`,
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(total, 0);
  return { advance: (amount) => bar.increment(amount), stop: () => bar.stop() };
}
