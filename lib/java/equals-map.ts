import { summaryOf, type Equality } from "./equality";
import { note } from "./notes";

/** How many keys without a hash code are compared one by one. */
const MAX_UNHASHED = 1000;

interface Slot<V> {
  readonly key: unknown;
  value: V;
}

/** A map that finds its keys as Java's HashMap does: by a hash code, and then by `equals`. */
export class EqualsMap<V> {
  readonly #equality: Equality;
  #buckets = new Map<unknown, Slot<V>[]>();
  #isCrowded = false;

  constructor(equality: Equality) {
    this.#equality = equality;
  }

  /** The key as it was first added, with its value. */
  find(key: unknown): Slot<V> | undefined {
    return this.#buckets.get(this.#hash(key))?.find((slot) => this.#matches(key, slot));
  }

  /** For a key that `find` does not find. */
  add(key: unknown, value: V): void {
    const hash = this.#hash(key);
    const bucket = this.#buckets.get(hash);
    if (!bucket) {
      this.#buckets.set(hash, [{ key, value }]);
    } else if (bucket.push({ key, value }) > MAX_UNHASHED && hash === undefined) {
      this.#spread(bucket);
    }
  }

  delete(key: unknown): void {
    const bucket = this.#buckets.get(this.#hash(key)) ?? [];
    const position = bucket.findIndex((slot) => this.#matches(key, slot));
    if (position >= 0) {
      bucket.splice(position, 1);
    }
  }

  #matches(key: unknown, slot: Slot<V>): boolean {
    if (Object.is(key, slot.key)) {
      return true;
    }
    return key != null && slot.key != null && this.#equality.equals(key, slot.key);
  }

  #hash(key: unknown): unknown {
    const hash = this.#equality.hash(key);
    return hash === undefined && this.#isCrowded ? summaryOf(key) : hash;
  }

  // Comparing every pair would take longer than a run may.
  #spread(unhashed: readonly Slot<V>[]): void {
    note(
      `More than ${MAX_UNHASHED} values have an equals and no hashCode, so equals is asked only about those whose fields are alike. Add a hashCode.`,
    );
    this.#isCrowded = true;
    this.#buckets.delete(undefined);
    for (const { key, value } of unhashed) {
      this.add(key, value);
    }
  }
}
