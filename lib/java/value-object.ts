/** An immutable value whose text says all there is to it. */
export abstract class ValueObject {
  /** The form in which the value is stored. */
  abstract toString(): string;

  /** Whether `other` is of the same class and has the same content. */
  equals(other: unknown): boolean {
    return (
      other instanceof ValueObject &&
      other.constructor === this.constructor &&
      other.content() === this.content()
    );
  }

  hashCode(): number {
    return hashText(this.content());
  }

  toJSON(): string {
    return this.toString();
  }

  /** @internal Differs from `toString` where the stored form leaves something out. */
  content(): string {
    return this.toString();
  }

  /** @internal Node's console cannot see private fields. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.constructor.name}(${this.content()})`;
  }
}

export function hashText(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  }
  return hash;
}
