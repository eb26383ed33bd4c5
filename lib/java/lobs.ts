import { ClassCastException, SQLException } from "./errors";

/**
 * A handle on binary data, as `java.sql.Blob`. Positions start at 1.
 * @example
 * new Blob(new Uint8Array([1, 2, 3])).getBytes(2, 2);
 */
export class Blob {
  readonly #bytes: Uint8Array;

  /** Holds a copy of the bytes. */
  constructor(bytes: Uint8Array) {
    if (!(bytes instanceof Uint8Array)) {
      throw new ClassCastException("A Blob takes a Uint8Array.");
    }
    this.#bytes = bytes.slice();
  }
  /** The number of bytes. */
  length(): number {
    return this.#bytes.length;
  }
  /** A copy of some of the bytes, or of all. */
  getBytes(position = 1, length: number = this.length()): Uint8Array {
    return this.#bytes.slice(start(position), start(position) + length);
  }
}

/**
 * A handle on text, as `java.sql.Clob`. Positions start at 1.
 * @example
 * new Clob("a long text").getSubString(3, 4); // "long"
 */
export class Clob {
  readonly #text: string;

  /** Holds the text in memory. */
  constructor(text: string) {
    if (typeof text !== "string") {
      throw new ClassCastException("A Clob takes a string.");
    }
    this.#text = text;
  }
  /** The number of UTF-16 units. */
  length(): number {
    return this.#text.length;
  }
  /** Some of the text, or all of it. */
  getSubString(position = 1, length: number = this.length()): string {
    return this.#text.slice(start(position), start(position) + length);
  }
}

function start(position: number): number {
  if (position >= 1) {
    return position - 1;
  }
  throw new SQLException(`Positions in a LOB start at 1, not ${position}.`);
}
