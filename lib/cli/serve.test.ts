import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { serve } from "./serve";

const folder = mkdtempSync(join(tmpdir(), "typecase-serve-"));
const root = join(folder, "site");
mkdirSync(join(root, "page"), { recursive: true });
const FILES = {
  "site.json": '{"basePath":""}',
  "404.html": "not found",
  "a.js": "0123456789",
  "a.js.br": "brotli",
  "a.js.gz": "gzip",
  "gone.js": "",
  "page/index.html": "page",
  "../outside.txt": "secret",
};
for (const [name, content] of Object.entries(FILES)) {
  writeFileSync(join(root, name), content);
}
const { server } = await serve(root, 0, "127.0.0.1");
rmSync(join(root, "gone.js"));
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

test.each([
  ["/a.js", { range: "bytes=5-2" }, 416, expect.any(String)],
  ["/a.js", { range: "bytes=-3" }, 206, "789"],
  ["/a.js", { range: "bytes=0-0", "accept-encoding": "br" }, 206, "0"],
  ["/a.js", { "accept-encoding": "gzip, br" }, 200, "brotli"],
  ["/a.js", { "accept-encoding": "br;q=0, gzip" }, 200, "gzip"],
  ["/a.js", { "accept-encoding": "br;q=0" }, 200, "0123456789"],
  ["/page", {}, 200, "page"],
  ["/gone.js", {}, 404, "not found"],
  ["//page/", {}, 404, "not found"],
  ["/%", {}, 404, "not found"],
  ["/a.js%00", {}, 404, "not found"],
  ["/..%2Foutside.txt", {}, 404, "not found"],
])("%s with %j gives %i", async (path, headers, status, body) => {
  const { port } = server.address();
  const response = await new Promise((resolve) =>
    get({ host: "127.0.0.1", port, path, headers }, resolve),
  );
  expect([response.statusCode, await text(response)]).toEqual([status, body]);
});
