type Handle = ReturnType<typeof setTimeout>;
type Callback = (...values: unknown[]) => void;

const { setTimeout: startTimeout, setInterval: startInterval, clearTimeout: stop } = globalThis;
const nextTask = (delay = 0): Promise<void> =>
  new Promise((resolve) => startTimeout(resolve, delay));

/** A script's timers. The run waits for them, and none outlives it. */
export class Timers {
  readonly #pending = new Set<Handle>();

  constructor(private readonly onError: (error: unknown) => void) {}

  get globals(): Record<string, unknown> {
    const clear = (handle: Handle): void => {
      this.#pending.delete(handle);
      stop(handle);
    };
    return {
      setTimeout: this.#starter(false),
      setInterval: this.#starter(true),
      clearTimeout: clear,
      clearInterval: clear,
    };
  }

  /** Two more tasks at the end: one for promises that nothing awaits, one for the news that such a promise failed. */
  async settled(): Promise<void> {
    do {
      while (this.#pending.size > 0) {
        await nextTask(5);
      }
      await nextTask();
      await nextTask();
    } while (this.#pending.size > 0);
  }

  cancel(): void {
    for (const handle of this.#pending) {
      stop(handle);
    }
    this.#pending.clear();
  }

  #starter(repeats: boolean): (callback: Callback, delay?: number, ...values: unknown[]) => Handle {
    return (callback, delay, ...values) => {
      const handle = (repeats ? startInterval : startTimeout)(() => {
        if (!repeats) {
          this.#pending.delete(handle);
        }
        try {
          callback(...values);
        } catch (error) {
          this.onError(error);
        }
      }, delay);
      this.#pending.add(handle);
      return handle;
    };
  }
}
