import "./utc-date";
import "./utc-formats";
import { loadSqlite } from "../databases/sqlite";
import * as typecase from "../hibernate/3.6";
import { HIBERNATE_3_6 } from "../hibernate/3.6/version";
import type { Database } from "../jdbc/driver";
import { runScript } from "../runner/run";
import { runSql } from "../runner/tables";
import type { Boot, Reply, Request } from "./protocol";
import { watchForTampering } from "./tampering";

const WARM_UP_ROUNDS = 3;
// Wasm memory never shrinks, so a worker retires after a heavy request, or after many.
const MAX_REQUESTS = 200;
const HEAVY_MILLISECONDS = 1000;

let failure = new AbortController();

self.onmessage = async ({ data: { wasm, warmUp }, ports: [port] }: MessageEvent<Boot>) => {
  self.onmessage = null;
  // Nobody listens to these messages, but a flood of them would keep the frame busy.
  self.postMessage = () => {};
  self.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    failure.abort(event.reason);
  });
  self.addEventListener("error", (event) => {
    event.preventDefault();
    failure.abort(event.error ?? event.message);
  });
  const send: (reply: Reply) => void = port.postMessage.bind(port);
  const database = await loadSqlite(wasm);

  for (let round = 0; warmUp && round < WARM_UP_ROUNDS; round++) {
    await runScript(database, warmUp);
  }
  // A worker that someone is waiting for skips these preparations, and serves only once.
  const hasLeftovers = warmUp ? watchForLeftovers(database) : (): boolean => true;
  let served = 0;
  port.onmessage = async ({ data: request }: MessageEvent<Request>) => {
    const start = performance.now();
    send(await answer(database, request, send));
    served++;
    const isUsedUp = served >= MAX_REQUESTS || performance.now() - start > HEAVY_MILLISECONDS;
    send({ kind: isUsedUp || hasLeftovers() ? "spent" : "ready" });
  };
  send({ kind: "ready" });
};

async function answer(
  database: Database,
  request: Request,
  send: (reply: Reply) => void,
): Promise<Reply> {
  if (request.kind === "sql") {
    return { kind: "sql", ...runSql(database, request.database, request.sql) } as Reply;
  }
  failure = new AbortController();
  const { report, database: file } = await runScript(database, request.source, {
    checks: request.checks,
    signal: failure.signal,
    onStep: send,
  });
  return { kind: "done", error: report.error, database: file } as Reply;
}

/** The result tells whether a script has left anything that the next one could notice. */
function watchForLeftovers(database: Database): () => boolean {
  let mayRunLater = false;
  // A script's bare setTimeout ends with its run. These would not.
  for (const name of ["setTimeout", "setInterval", "addEventListener", "requestAnimationFrame"]) {
    const native = Reflect.get(self, name) as (...values: unknown[]) => unknown;
    Reflect.set(self, name, (...values: unknown[]) => {
      mayRunLater = true;
      return native.apply(self, values);
    });
  }
  const hasChanged = watchForTampering([self, { ...typecase }, HIBERNATE_3_6, database]);
  return () => mayRunLater || failure.signal.aborted || hasChanged();
}
