import { safeParse } from "valibot";
import { MAX_RUN_SECONDS } from "../runner/limits";
import { Reply, type Boot, type Request } from "./protocol";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
const BOOT_SECONDS = 20;
const MAX_REPLIES = 3000;

// The sandbox attribute takes the origin away, and the policy, which the worker inherits, the network.
const DOCUMENT = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  onmessage = null;
  const url = URL.createObjectURL(new Blob([data.code], { type: "text/javascript" }));
  self.worker = new Worker(url);
  worker.postMessage({ wasm: data.wasm, warmUp: data.warmUp }, [...ports, data.wasm]);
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

/** A worker in a frame with no origin and no network. It serves one request. */
export class Frame {
  readonly #element = document.createElement("iframe");
  readonly #port: MessagePort;
  readonly #ready: Promise<unknown>;

  constructor(boot: Boot) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    this.#ready = new Promise((resolve) => (port1.onmessage = resolve));
    this.#element.setAttribute("sandbox", "allow-scripts");
    this.#element.hidden = true;
    this.#element.title = "Script sandbox";
    this.#element.srcdoc = DOCUMENT;
    this.#element.addEventListener(
      "load",
      () => this.#element.contentWindow?.postMessage(boot, "*", [port2]),
      { once: true },
    );
    document.body.append(this.#element);
  }

  /** Hands each valid reply to `receive`, until that returns a result. The watchdog is here, out of the script's reach. */
  async ask<T>(
    request: Request,
    signal: AbortSignal,
    receive: (reply: Reply) => T | undefined,
  ): Promise<T> {
    let watchdog: ReturnType<typeof setTimeout> | undefined;
    try {
      return await new Promise<T>((resolve, reject) => {
        const giveUpAfter = (seconds: number, error: Interruption): void => {
          clearTimeout(watchdog);
          watchdog = setTimeout(() => reject(error), seconds * 1000);
        };
        const stop = (): void => reject(new Interruption("Stopped", "The run was stopped."));
        if (signal.aborted) return stop();
        signal.addEventListener("abort", stop);
        giveUpAfter(
          BOOT_SECONDS,
          new Interruption("SandboxError", "The sandbox did not start. Press Run to try again."),
        );
        void this.#ready.then(() => {
          if (signal.aborted) return;
          giveUpAfter(
            MAX_RUN_SECONDS,
            new Interruption(
              "Timeout",
              `The run was stopped after ${MAX_RUN_SECONDS} seconds. Look for an endless loop or query, or a promise that never settles.`,
            ),
          );
          let replies = 0;
          this.#port.onmessage = ({ data }) => {
            const reply = safeParse(Reply, data);
            if (!reply.success || ++replies > MAX_REPLIES) {
              return reject(
                new Interruption(
                  "SandboxError",
                  "The sandbox sent a message that is not valid, so the run was stopped.",
                ),
              );
            }
            const result = receive(reply.output);
            if (result !== undefined) resolve(result);
          };
          this.#port.postMessage(request);
        });
      });
    } finally {
      clearTimeout(watchdog);
      this.#port.onmessage = null;
      // Later, so that the result is painted first.
      setTimeout(() => (this.#port.close(), this.#element.remove()), 30);
    }
  }
}
