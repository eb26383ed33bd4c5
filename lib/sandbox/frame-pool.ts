import { Frame, Interruption } from "./frame";
import type { Boot, Reply, Request } from "./protocol";

// A new frame takes a core, so it starts once the result of the last run has been drawn.
const SPARE_DELAY = 50;

/** Frames with the same files. It keeps one spare, and reuses a frame that a script left as it was. */
export class FramePool {
  #spare: Frame | undefined;
  /** Settles when the last frame that answered is either the spare again, or gone. */
  #returning: Promise<void> | undefined;

  /** `download` is called for every new frame. */
  constructor(
    private readonly title: string,
    private readonly download: () => Promise<Boot>,
  ) {}

  async ask<T>(
    request: Request,
    signal: AbortSignal,
    receive: (reply: Reply) => T | undefined,
    onStart?: () => void,
  ): Promise<T> {
    await this.#returning;
    const frame = this.#spare ?? this.#startAtOnce();
    this.#spare = undefined;
    frame.wasAsked = false;
    try {
      const answer = await frame.ask(request, signal, receive, onStart);
      this.#returning = this.#takeBack(frame);
      return answer;
    } catch (error) {
      if (signal.aborted && !frame.wasAsked && !this.#spare) {
        // Typing would otherwise start the engine anew with every pause.
        this.#spare = frame;
      } else if (frame.wasAsked) {
        this.#retire(frame);
      } else {
        frame.remove();
      }
      throw error;
    }
  }

  /** With no warm-up, because someone is waiting. */
  #startAtOnce(): Frame {
    const boot = this.download().then(
      (files) => ({ ...files, warmUp: undefined }),
      () => {
        this.#spare = this.#spare === frame ? undefined : this.#spare;
        throw new Interruption(
          "SandboxError",
          `${this.title} could not be downloaded. Check the connection, and press Run again.`,
        );
      },
    );
    const frame: Frame = new Frame(boot);
    return frame;
  }

  async #takeBack(frame: Frame): Promise<void> {
    if ((await frame.isReusable()) && !this.#spare) {
      this.#spare = frame;
    } else {
      this.#retire(frame);
    }
  }

  /** The whole frame goes, because a worker that is told to stop can spin on. The next one starts ahead of time. */
  #retire(frame: Frame): void {
    frame.remove();
    setTimeout(async () => {
      const boot = await this.download().catch(() => undefined);
      if (boot) {
        this.#spare ??= new Frame(Promise.resolve(boot));
      }
    }, SPARE_DELAY);
  }
}
