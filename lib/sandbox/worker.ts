import "./utc-date";
import { loadEngine } from "../orm/jdbc/engine";
import { runSql } from "../runner/database";
import { runScript } from "../runner/run";
import type { Boot, Reply, Request } from "./protocol";

// A worker serves one request and is thrown away, so nothing that a script leaves behind is seen again.
self.onmessage = async ({ data, ports: [port] }: MessageEvent<Boot>) => {
  self.onmessage = null;
  // Nobody listens to these messages, but a flood of them would keep the frame busy.
  self.postMessage = () => {};
  const send: (reply: Reply) => void = port.postMessage.bind(port);
  await loadEngine(data.wasm);
  if (data.warmUp) await runScript(data.warmUp);

  port.onmessage = async ({ data: request }: MessageEvent<Request>) => {
    if (request.kind === "sql")
      return send({ kind: "sql", ...runSql(request.database, request.sql) } as Reply);
    const failure = new AbortController();
    self.onunhandledrejection = (event) => (event.preventDefault(), failure.abort(event.reason));
    self.addEventListener(
      "error",
      (event) => (event.preventDefault(), failure.abort(event.error ?? event.message)),
    );
    const { report, database } = await runScript(request.source, {
      checks: request.checks,
      signal: failure.signal,
      onStep: send,
    });
    send({ kind: "done", error: report.error, database } as Reply);
  };
  send({ kind: "ready" });
};
