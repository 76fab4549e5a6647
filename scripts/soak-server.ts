// Sends a server of its own many good and bad requests, and reports memory as they go.
// Usage: node --expose-gc --import tsx scripts/soak-server.ts [COUNT]
// The client shares the process, so the figures are an upper bound for the server.

import { startServer } from "../src/server/server.ts";
import { sendMix } from "../test/support/request-mix.ts";

const MAX_BODY = 16_384;
const count = Number(process.argv[2] ?? 10_000);
const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;

const server = await startServer({ host: "127.0.0.1", port: 0, maxBody: MAX_BODY, log: console.error });
const start = performance.now();
const faults = await sendMix(server.url, MAX_BODY, count, (total) => {
  if (total % Math.ceil(count / 10) !== 0) return;
  globalThis.gc?.();
  const { heapUsed, rss } = process.memoryUsage();
  console.log(`${total} requests: heap ${megabytes(heapUsed)}, resident ${megabytes(rss)}`);
});
await server.close();
for (const fault of faults.slice(0, 10)) console.error(fault);
console.log(
  `${faults.length} wrong answers in ${count} requests, ${((performance.now() - start) / 1000).toFixed(1)} s`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
