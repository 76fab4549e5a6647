import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { createAdaptorServer } from "@hono/node-server";
import { MadoError } from "../errors.ts";
import { type AppOptions, createApp, isLoopback } from "./app.ts";
import { liveServices, type ServiceOptions } from "./services.ts";

export interface ServerOptions extends ServiceOptions, Pick<AppOptions, "maxBody" | "log"> {
  host: string;
  /** 0 takes any free port. */
  port: number;
}

export interface RunningServer {
  url: string;
  localOnly: boolean;
  close(): Promise<void>;
}

const CAUSES: Record<string, string> = {
  EADDRINUSE: "the port is in use; choose another with --port",
  EACCES: "permission denied",
  EADDRNOTAVAIL: "this machine has no such address",
  ENOTFOUND: "no such host",
};

export async function startServer({ host, port, maxBody, log, ...data }: ServerOptions): Promise<RunningServer> {
  const localOnly = isLoopback(host);
  const app = createApp({ services: liveServices(data), maxBody, localOnly, log });
  const server = createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }) as Server;
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new MadoError("cannot-listen", `cannot listen on ${host}:${port}: ${CAUSES[code] ?? message}`);
  }
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`,
    localOnly,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
