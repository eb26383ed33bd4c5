import { IllegalArgumentException, NumberFormatException } from "./errors";
import { ValueObject } from "./value-object";

const GROUP_LENGTHS = [8, 4, 4, 4, 12];

/**
 * A 128-bit identifier, as `java.util.UUID`.
 * @example
 * UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
 */
export class UUID extends ValueObject {
  readonly #high: bigint;
  readonly #low: bigint;

  /** From its two halves of 64 bits. */
  constructor(mostSignificantBits: bigint, leastSignificantBits: bigint) {
    super();
    this.#high = BigInt.asIntN(64, mostSignificantBits);
    this.#low = BigInt.asIntN(64, leastSignificantBits);
  }

  /** Reads five groups of hex digits, joined by hyphens. */
  static fromString(text: string): UUID {
    const groups = text.split("-");
    const message = `"${text}" is not a UUID: five groups of hex digits, joined by hyphens.`;
    if (groups.length !== 5 || text.length > 36) {
      throw new IllegalArgumentException(message);
    }
    if (!groups.every(fitsInLong)) {
      throw new NumberFormatException(message);
    }
    const digits = GROUP_LENGTHS.map((length, i) =>
      groups[i].replace("+", "").padStart(length, "0").slice(-length),
    );
    const bits = BigInt(`0x${digits.join("")}`);
    return new UUID(bits >> 64n, bits);
  }

  /** A random UUID of version 4. */
  static randomUUID(): UUID {
    const [high, low] = crypto.getRandomValues(new BigUint64Array(2));
    return new UUID((high & ~0xf000n) | 0x4000n, (low >> 2n) | (1n << 63n));
  }

  /** The first half, as a signed long. */
  getMostSignificantBits(): bigint {
    return this.#high;
  }
  /** The second half, as a signed long. */
  getLeastSignificantBits(): bigint {
    return this.#low;
  }
  /** 4 for a random one. */
  version(): number {
    return Number((this.#high >> 12n) & 0xfn);
  }
  /** -1, 0 or 1. As in Java, the halves are compared as signed numbers. */
  compareTo(other: UUID): number {
    return Math.sign(Number(this.#high - other.#high || this.#low - other.#low));
  }
  /** Java's own number. */
  override hashCode(): number {
    const bits = this.#high ^ this.#low;
    return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
  }
  toString(): string {
    return [this.#high, this.#low]
      .map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, "0"))
      .join("")
      .replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }
}

function fitsInLong(group: string): boolean {
  return /^\+?[\da-f]+$/i.test(group) && BigInt(`0x${group.replace("+", "")}`) < 2n ** 63n;
}
