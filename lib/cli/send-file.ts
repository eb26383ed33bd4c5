import { contentType } from "mime-types";
import Negotiator from "negotiator";
import { statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname, join } from "node:path";
import send from "send";

/** The compressed copies that the build puts beside a file, the smallest first. */
const SUFFIXES: Record<string, string> = { br: ".br", gzip: ".gz" };

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file under `root` that a URL's path stands for. */
export function findFile(root: string, urlPath: string): string | undefined {
  let path: string;
  try {
    path = decodeURIComponent(urlPath);
  } catch {
    return undefined;
  }
  // A page cannot start under an address with a doubled slash.
  if (path.includes("//") || path.split(/[/\\]/).some((step) => step.startsWith("."))) {
    return undefined;
  }
  return [path, `${path.replace(/\/$/, "")}/index.html`].find((file) => isFile(join(root, file)));
}

/** Answers with a file that `findFile` found. Ranges and validators are left to `send`. */
export function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  root: string,
  file: string,
): void {
  // A range is one of the file itself, so it is never compressed.
  const offered = request.headers.range
    ? []
    : Object.keys(SUFFIXES).filter((name) => isFile(join(root, file + SUFFIXES[name])));
  const accepted = new Negotiator(request).encodings(offered);
  const encoding = offered.find((name) => accepted.includes(name));
  send(request, encodeURI(file + (encoding ? SUFFIXES[encoding] : "")), {
    root,
    cacheControl: false,
  })
    .on("headers", () => {
      response.setHeader("Content-Type", contentType(extname(file)) || "application/octet-stream");
      response.setHeader("Vary", "Accept-Encoding");
      if (encoding) {
        response.setHeader("Content-Encoding", encoding);
      }
    })
    .pipe(response);
}
