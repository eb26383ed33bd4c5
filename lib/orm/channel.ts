/** Synchronous events. Emitters skip their work while nobody listens. */
export class Channel<Event> {
  #listeners: ((event: Event) => void)[] = [];

  get isOpen(): boolean {
    return this.#listeners.length > 0;
  }

  emit(event: Event): void {
    for (const listener of this.#listeners) listener(event);
  }

  /** Returns the function that stops listening. */
  listen(listener: (event: Event) => void): () => void {
    this.#listeners = [...this.#listeners, listener];
    return () => {
      this.#listeners = this.#listeners.filter((other) => other !== listener);
    };
  }

  /** The events of `work`. With `alone`, no other listener hears them. */
  capture(work: () => void, { alone = false } = {}): Event[] {
    const events: Event[] = [];
    const before = this.#listeners;
    this.#listeners = [...(alone ? [] : before), (event) => events.push(event)];
    try {
      work();
    } finally {
      this.#listeners = before;
    }
    return events;
  }
}
