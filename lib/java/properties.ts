/** Texts by name, as `java.util.Properties`. A `ParameterizedType` gets its parameters in one. */
export class Properties {
  readonly #values = new Map<string, string>();

  /** Java has no such shorthand. Each value becomes text. */
  constructor(values: Readonly<Record<string, unknown>> = {}) {
    for (const [name, value] of Object.entries(values)) {
      this.setProperty(name, String(value));
    }
  }

  /** The value, or else `fallback`, or else null. */
  getProperty(name: string, fallback?: string): string | null {
    return this.#values.get(name) ?? fallback ?? null;
  }
  /** Adds a value, or replaces it. */
  setProperty(name: string, value: string): void {
    this.#values.set(name, value);
  }
  /** Whether there is a value of that name. */
  containsKey(name: string): boolean {
    return this.#values.has(name);
  }
  /** As in `{prefix=a}`. */
  toString(): string {
    return `{${[...this.#values].map((pair) => pair.join("=")).join(", ")}}`;
  }
}
