import { safeParse } from "valibot";
import { MAX_RUN_SECONDS } from "../runner/limits";
import { Reply, type Boot, type Request } from "./protocol";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
const BOOT_SECONDS = 60;
// A download shows its progress, and Stop ends the wait.
const DOWNLOAD_SECONDS = 3600;
const MAX_REPLIES = 3000;
const VERDICT_MILLISECONDS = 500;

// The sandbox attribute takes the origin away, and the policy, which the worker inherits, the network.
const DOCUMENT = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  onmessage = null;
  const url = URL.createObjectURL(new Blob([data.code], { type: "text/javascript" }));
  self.worker = new Worker(url);
  worker.postMessage({ wasm: data.wasm, warmUp: data.warmUp, postgresql: data.postgresql }, [...ports, data.wasm]);
};
</script>`;

/** Why a request ended without its answer. */
export class Interruption extends Error {
  constructor(
    override readonly name: "Stopped" | "Timeout" | "SandboxError",
    message: string,
  ) {
    super(message);
  }
}

const stopped = (): Error => new Interruption("Stopped", "The run was stopped.");
const notStarted = (): Error =>
  new Interruption("SandboxError", "The sandbox did not start. Press Run to try again.");
const invalid = (): Error =>
  new Interruption(
    "SandboxError",
    "The sandbox sent a message that is not valid, so the run was stopped.",
  );
const timedOut = (): Error =>
  new Interruption(
    "Timeout",
    `The run was stopped after ${MAX_RUN_SECONDS} seconds. Look for an endless loop or query, or a promise that never settles.`,
  );

/** A worker in a frame with no origin and no network. */
export class Frame {
  readonly #element = document.createElement("iframe");
  readonly #port: MessagePort;
  readonly #downloaded: Promise<unknown>;
  readonly #started: Promise<unknown>;
  /** False while it has only been starting, and is as good as new. */
  wasAsked = false;

  /** The frame starts while its files are still on their way. */
  constructor(boot: Promise<Boot>) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    this.#downloaded = boot;
    this.#element.setAttribute("sandbox", "allow-scripts");
    this.#element.hidden = true;
    this.#element.title = "Script sandbox";
    this.#element.srcdoc = DOCUMENT;
    const loaded = new Promise((resolve) => this.#element.addEventListener("load", resolve));
    this.#started = Promise.all([boot, loaded]).then(([files]) => {
      this.#element.contentWindow?.postMessage(files, "*", [port2]);
      return new Promise((resolve) => {
        port1.onmessage = resolve;
      });
    });
    // `ask` reports a failure, if anyone still wants this frame.
    this.#started.catch(() => {});
    document.body.append(this.#element);
  }

  /** Hands each valid reply to `receive`, until that returns a result. The watchdog is here, out of the script's reach. */
  async ask<T>(
    request: Request,
    signal: AbortSignal,
    receive: (reply: Reply) => T | undefined,
    onStart?: () => void,
  ): Promise<T> {
    await within(DOWNLOAD_SECONDS, notStarted, signal, this.#downloaded);
    await within(BOOT_SECONDS, notStarted, signal, this.#started);
    this.wasAsked = true;
    onStart?.();
    const answer = new Promise<T>((resolve, reject) => {
      let replies = 0;
      this.#port.onmessage = ({ data }) => {
        const reply = safeParse(Reply, data);
        if (!reply.success || ++replies > MAX_REPLIES) {
          return reject(invalid());
        }
        const result = receive(reply.output);
        if (result !== undefined) {
          resolve(result);
        }
      };
    });
    this.#port.postMessage(request);
    return within(MAX_RUN_SECONDS, timedOut, signal, answer);
  }

  /** After an answer, the worker says whether the script left it as it was. */
  isReusable(): Promise<boolean> {
    return new Promise((resolve) => {
      this.#port.onmessage = ({ data }) => resolve(data?.kind === "ready");
      setTimeout(resolve, VERDICT_MILLISECONDS, false);
    });
  }

  remove(): void {
    this.#port.close();
    this.#element.remove();
  }
}

function within<T>(
  seconds: number,
  lateness: () => Error,
  signal: AbortSignal,
  work: Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const watchdog = setTimeout(() => reject(lateness()), seconds * 1000);
    if (signal.aborted) {
      reject(stopped());
    }
    signal.addEventListener("abort", () => reject(stopped()));
    work.then(resolve, reject).finally(() => clearTimeout(watchdog));
  });
}
