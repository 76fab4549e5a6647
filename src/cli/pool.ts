import { Piscina } from "piscina";
import type { GenerateFlags, Outcome, Task } from "./batch.ts";
import type { InputSegment } from "./input.ts";

/** A segment this long comes from a format that cannot be cut, so each thread reads it and does a part. */
const SHARED_LENGTH = 200_000;
/** Enough to keep each thread busy, and few enough to keep memory flat. */
const TASKS_PER_THREAD = 4;

/** A small nursery suits objects that last for one sentence. A limit on the old generation would make V8's code slower. */
const THREAD_HEAP = { maxYoungGenerationSizeMb: 12 };

/** Runs the segments on worker threads, and delivers each outcome in input order as soon as it is ready. */
export async function runInPool(
  segments: AsyncIterable<InputSegment>,
  flags: GenerateFlags & { jobs: number },
  deliver: (outcome: Outcome) => Promise<void>,
): Promise<void> {
  const { jobs } = flags;
  const filename = new URL("./worker.js", import.meta.url).href;
  const pool = new Piscina<Task, Outcome>({
    filename,
    minThreads: jobs,
    maxThreads: jobs,
    // A thread has its next task at hand, and need not wait for this one to be given a core.
    concurrentTasksPerWorker: 2,
    resourceLimits: THREAD_HEAP,
    recordTiming: false,
    workerData: flags,
  });
  const deliveries: Promise<void>[] = [];
  let last = Promise.resolve();
  try {
    for await (const segment of segments) {
      const parts = segment.text.length > SHARED_LENGTH ? jobs : 1;
      for (let index = 0; index < parts; index++) {
        const outcome = pool.run({ segment, share: parts > 1 ? [index, parts] : undefined });
        last = Promise.all([outcome, last]).then(([ready]) => deliver(ready));
        // A failure is thrown where its delivery is awaited.
        last.catch(() => {});
        if (deliveries.push(last) >= TASKS_PER_THREAD * jobs) await deliveries.shift();
      }
    }
    await last;
  } finally {
    await pool.destroy();
  }
}
