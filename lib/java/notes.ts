let listener: ((text: string) => void) | undefined;

/** Tells the reader of the report something that the script's own output would not show. */
export function note(text: string): void {
  listener?.(text);
}

/** For input that is accepted here, although Java or Hibernate refuses it. */
export function noteLeniency(input: string, exception: string): void {
  note(`${input} is accepted here. On the JVM it throws ${exception}.`);
}

export function sendNotesTo(next: (text: string) => void): void {
  listener = next;
}

/** Makes the methods of a class say so when they get more arguments than they take. */
export function noteIgnoredArguments(javaClass: { prototype: object }): void {
  const members = Object.getOwnPropertyDescriptors(javaClass.prototype);
  for (const [name, { value: method }] of Object.entries(members)) {
    if (typeof method !== "function" || name === "constructor") {
      continue;
    }
    Reflect.set(javaClass.prototype, name, function (this: object, ...given: unknown[]): unknown {
      if (given.length > method.length) {
        note(
          `${name}() was given ${given.length} arguments, and ignores all after ${method.length}.`,
        );
      }
      return method.apply(this, given);
    });
  }
}
