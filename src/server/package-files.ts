import { extname, join } from "node:path";
import { namesIn, readBytes } from "../platform/files.ts";
import { PACKAGE_ROOT } from "../platform/paths.ts";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

export function packageVersion(): string {
  return JSON.parse(readBytes(join(PACKAGE_ROOT, "package.json")).toString()).version;
}

/** The built playground, read once at the start, so that no request ever leads to a path. */
export function playgroundFiles(): { route: string; type: string; text: string }[] {
  const folder = join(PACKAGE_ROOT, "dist", "playground");
  return namesIn(folder).flatMap((name) => {
    const type = MEDIA_TYPES[extname(name)];
    if (!type) return [];
    const text = readBytes(join(folder, name)).toString();
    return [{ route: name === "index.html" ? "/" : `/${name}`, type: `${type}; charset=utf-8`, text }];
  });
}
