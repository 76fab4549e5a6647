import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { secureHeaders } from "hono/secure-headers";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { MadoError } from "../errors.ts";
import { formatNames } from "../readers/registry.ts";
import { lookUp } from "../workbench/lookup.ts";
import { openApiDocument } from "./openapi.ts";
import { convert, errorBody, generate, type Outcome, trace, translate } from "./operations.ts";
import { packageVersion, playgroundFiles } from "./package-files.ts";
import { type LookupRequest, REQUEST_SCHEMAS, validRequest } from "./requests.ts";
import type { Services } from "./services.ts";

export interface AppOptions {
  services(): Services;
  /** In bytes. */
  maxBody: number;
  /** Answers only requests that name this machine, so that no web page can reach the server under a name of its own. */
  localOnly: boolean;
  /** Receives a fault of the server itself, of which the client learns no detail. */
  log(error: Error): void;
}

const STATUSES: Record<string, ContentfulStatusCode> = {
  "forbidden-host": 403,
  "not-found": 404,
  "wrong-method": 405,
  "body-too-large": 413,
  "too-many-records": 413,
  "wrong-media-type": 415,
  "internal-error": 500,
};

export function isLoopback(host: string): boolean {
  return /^(([\w-]+\.)*localhost|127(\.\d+){3}|::1|\[::1\])$/i.test(host);
}

function refuse(context: Context, error: MadoError): Response {
  // A fault that lies in a file is in the server's data, not in the request.
  return context.json({ error: errorBody(error) }, STATUSES[error.code] ?? (error.place.file ? 500 : 400));
}

async function bodyOf(context: Context): Promise<unknown> {
  // A page of another origin cannot send this type without a leave that is never given.
  if (!/^application\/json\s*(;|$)/i.test(context.req.header("content-type") ?? ""))
    throw new MadoError("wrong-media-type", "the body must be sent as application/json");
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(await context.req.arrayBuffer()));
  } catch (error) {
    throw new MadoError("syntax-error", `the body is not JSON in UTF-8: ${(error as Error).message}`);
  }
}

function addApi(app: Hono, { services }: AppOptions): void {
  function route(
    method: "GET" | "POST",
    name: string,
    handle: (context: Context) => Response | Promise<Response>,
  ): void {
    app.on(method, `/api/${name}`, handle);
    app.all(`/api/${name}`, (context) => {
      context.header("Allow", method);
      throw new MadoError("wrong-method", `/api/${name} takes ${method}`);
    });
  }

  function batch<Request, Result>(
    name: keyof typeof REQUEST_SCHEMAS,
    operation: (request: Request, services: Services) => Promise<Outcome<Result>[]>,
  ): void {
    route("POST", name, async (context) => {
      const outcomes = await operation(validRequest<Request>(REQUEST_SCHEMAS[name], await bodyOf(context)), services());
      const results = outcomes.map((each) =>
        each.failure ? { label: each.label, error: errorBody(each.failure) } : each,
      );
      const failure = outcomes.every((each) => each.failure) && outcomes[0]?.failure;
      return failure ? context.json({ error: errorBody(failure), results }, 422) : context.json({ results });
    });
  }

  batch("generate", generate);
  batch("convert", convert);
  batch("translate", translate);
  batch("trace", trace);
  route("GET", "lookup", (context) => {
    const { word } = validRequest<LookupRequest>(REQUEST_SCHEMAS.lookup, context.req.query());
    return context.json({ senses: lookUp(word, services().languages) });
  });
  const version = packageVersion();
  route("GET", "info", (context) =>
    context.json({ version, languages: services().data.languages, formats: formatNames() }),
  );
  route("GET", "openapi.json", (context) => context.json(openApiDocument(version)));
}

/** The HTTP API and the playground. */
export function createApp(options: AppOptions): Hono {
  const { maxBody, localOnly, log } = options;
  const app = new Hono();
  const contentSecurityPolicy = { defaultSrc: ["'self'"], baseUri: ["'none'"], frameAncestors: ["'none'"] };
  app.use(secureHeaders({ contentSecurityPolicy, strictTransportSecurity: false }));
  app.use((context, next) => {
    if (!localOnly || isLoopback(new URL(context.req.url).hostname)) return next();
    throw new MadoError(
      "forbidden-host",
      "this server answers only to localhost; start it with --host to serve others",
    );
  });
  app.use(
    bodyLimit({
      maxSize: maxBody,
      onError: (context) => {
        // The rest of the body is never read, so the connection cannot carry another request.
        context.header("Connection", "close");
        throw new MadoError("body-too-large", `the body is larger than ${maxBody} bytes`);
      },
    }),
  );
  addApi(app, options);
  for (const { route, type, text } of playgroundFiles())
    app.get(route, (context) => context.body(text, 200, { "Content-Type": type, "Cache-Control": "no-cache" }));
  app.notFound((context) => refuse(context, new MadoError("not-found", "no such path; /api/openapi.json lists them")));
  app.onError((error, context) => {
    if (error instanceof MadoError) return refuse(context, error);
    log(error);
    return refuse(context, new MadoError("internal-error", "the server failed; its log has the cause"));
  });
  return app;
}
