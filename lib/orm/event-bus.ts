type EventClass<E> = new (...args: never[]) => E;

interface Listener {
  readonly kind: EventClass<object>;
  handle(event: object): void;
}

/** Synchronous events. Each kind of event is a class, which the layer that emits it declares. */
export class EventBus {
  // Replaced and never changed, so that a listener may come or go while an event is delivered.
  #listeners: readonly Listener[] = [];

  /** Lets an emitter skip work that nobody would see. */
  isHeard(kind: EventClass<object>): boolean {
    return this.#listeners.some((listener) => listener.kind === kind);
  }

  emit(event: object): void {
    for (const { kind, handle } of this.#listeners) {
      if (event instanceof kind) {
        handle(event);
      }
    }
  }

  /** Returns the function that stops listening. */
  on<E extends object>(kind: EventClass<E>, handle: (event: E) => void): () => void {
    const listener: Listener = { kind, handle };
    this.#listeners = [...this.#listeners, listener];
    return () => {
      this.#listeners = this.#listeners.filter((other) => other !== listener);
    };
  }

  /** The events of one kind that `work` emits. */
  capture<E extends object>(kind: EventClass<E>, work: () => void): E[] {
    const events: E[] = [];
    const stop = this.on(kind, (event) => events.push(event));
    try {
      work();
    } finally {
      stop();
    }
    return events;
  }

  /** Runs `work` out of the hearing of those who are listening now. */
  privately<T>(work: () => T): T {
    const outside = this.#listeners;
    this.#listeners = [];
    try {
      return work();
    } finally {
      this.#listeners = outside;
    }
  }
}
