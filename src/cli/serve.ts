import { startServer } from "../server/server.ts";
import { type DataFlags, dataOptions } from "./options.ts";
import { print, report } from "./output.ts";

export interface ServeFlags extends DataFlags {
  host: string;
  port: number;
  maxBody: number;
  patterns?: string[];
}

export async function serve(flags: ServeFlags): Promise<void> {
  const server = await startServer({
    ...flags,
    ...dataOptions(flags),
    log: (error) => report("error", error.stack ?? error.message),
  });
  if (!server.localOnly) report("warning", "the server has no authentication, and anyone who can reach it can use it");
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, server.close);
  await print(`Playground: ${server.url}/\nHTTP API:   ${server.url}/api/openapi.json`);
}
