/** A map in which whole numbers, the usual identifiers, index an array: that is several times faster. */
export class KeyMap<Value> {
  readonly #byIndex: (Value | undefined)[] = [];
  readonly #others = new Map<unknown, Value>();

  get(key: unknown): Value | undefined {
    return isIndex(key) ? this.#byIndex[key] : this.#others.get(key);
  }

  set(key: unknown, value: Value): void {
    if (isIndex(key)) this.#byIndex[key] = value;
    else this.#others.set(key, value);
  }

  delete(key: unknown): void {
    if (isIndex(key)) this.#byIndex[key] = undefined;
    else this.#others.delete(key);
  }
}

function isIndex(key: unknown): key is number {
  return typeof key === "number" && key === (key & 0x3fffffff);
}
