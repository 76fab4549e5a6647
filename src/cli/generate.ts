import { Batch, type GenerateFlags, type Outcome } from "./batch.ts";
import { inputSegments, totalBytes } from "./input.ts";
import { EXIT, write } from "./output.ts";
import { startProgress } from "./progress.ts";

/** A smaller input is done before a bar could be read. */
const LONG_INPUT_BYTES = 1 << 20;

export async function generate(paths: string[], flags: GenerateFlags): Promise<void> {
  // Made here for any number of jobs, so that a fault in the options or the data is reported once.
  const batch = new Batch(flags);
  const { jobs = 1 } = flags;
  const total = process.stdout.isTTY ? undefined : totalBytes(paths);
  const progress = total !== undefined && total > LONG_INPUT_BYTES ? startProgress("generating", total) : undefined;
  const segments = inputSegments(paths, flags, (bytes) => progress?.advance(bytes));

  async function deliver({ output, diagnostics, failed }: Outcome): Promise<void> {
    if (failed) process.exitCode = EXIT.failed;
    if (diagnostics) process.stderr.write(progress ? `\n${diagnostics}` : diagnostics);
    await write(output);
  }

  try {
    if (jobs > 1) await (await import("./pool.ts")).runInPool(segments, { ...flags, jobs }, deliver);
    else for await (const segment of segments) await deliver(await batch.run({ segment }));
  } finally {
    progress?.stop();
  }
}
