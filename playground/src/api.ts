import type { ErrorBody } from "../../src/server/operations.ts";

export type Result<T> = (T & { label?: string; error?: undefined }) | { label?: string; error: ErrorBody };

/** The server's answer, or its error. A server that cannot be reached gives an error too. */
export async function ask<T>(path: string, body?: object): Promise<Result<T>> {
  const post = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  try {
    return await (await fetch(`api/${path}`, post)).json();
  } catch {
    return { error: { code: "no-server", message: "The server does not answer. Is mado serve still running?" } };
  }
}

/** One result for each record, or one error for a request that was refused as a whole. */
export async function askForRecords<T>(path: string, body: object): Promise<Result<T>[]> {
  const answer = await ask<{ results: Result<T>[] }>(path, body);
  return "results" in answer ? answer.results : [answer];
}
