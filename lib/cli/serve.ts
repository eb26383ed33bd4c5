import { existsSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { findFile, sendFile } from "./send-file";

const HASHED = /^\/(assets|_next\/static)\//;

const LISTEN_ERRORS: Record<string, string> = {
  EADDRINUSE: "the port is already in use. Choose another with --port.",
  EACCES: "you have no permission to use this port. Choose another with --port.",
  EADDRNOTAVAIL: "this machine has no such address. Choose another with --host.",
  ENOTFOUND: "the host name is not known. Choose another with --host.",
};

/** Serves the files under `root`, and no others, under the base path that they were built for. */
export async function serve(
  root: string,
  port: number,
  host: string,
): Promise<{ server: Server; url: string }> {
  if (!existsSync(join(root, "site.json"))) {
    throw new Error("The site is not built. Run npm run build first.");
  }
  const { basePath } = JSON.parse(readFileSync(join(root, "site.json"), "utf8")) as {
    basePath: string;
  };
  const notFoundPage = readFileSync(join(root, "404.html"));

  const server = createServer((request, response) => {
    const [, path, query] = /^([^?]*)(.*)$/s.exec(request.url ?? "/")!;
    const sitePath = path.slice(basePath.length);
    const notFound = (): void => {
      response
        .writeHead(404, { "Content-Type": "text/html;charset=utf-8", "Cache-Control": "no-cache" })
        .end(notFoundPage);
    };
    if (request.method !== "GET" && request.method !== "HEAD") {
      return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    }
    if (basePath && (path === "/" || path === basePath)) {
      return void response.writeHead(302, { Location: `${basePath}/${query}` }).end();
    }
    const file = path.startsWith(`${basePath}/`) ? findFile(root, sitePath) : undefined;
    if (!file) {
      return notFound();
    }
    response.setHeader(
      "Cache-Control",
      HASHED.test(sitePath) ? "public, max-age=31536000, immutable" : "no-cache",
    );
    response.setHeader("X-Content-Type-Options", "nosniff");
    sendFile(request, response, root, file);
  });

  await new Promise<void>((resolve, reject) => {
    server.once("error", ({ code = "", message }: NodeJS.ErrnoException) => {
      reject(new Error(`Cannot serve on ${host}:${port}: ${LISTEN_ERRORS[code] ?? message}`));
    });
    server.listen(port, host, resolve);
  });
  const address = host.includes(":") ? `[${host}]` : host;
  return { server, url: `http://${address}:${(server.address() as AddressInfo).port}${basePath}/` };
}
