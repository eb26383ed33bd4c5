const { ownKeys, getOwnPropertyDescriptor, getPrototypeOf, isExtensible } = Reflect;
const { is } = Object;

/** Calls `see` with everything that makes up an object. It runs no getter, and nothing that a script can replace. */
function eachPart(object: object, see: (part: unknown) => void): void {
  see(getPrototypeOf(object));
  see(isExtensible(object));
  const keys = ownKeys(object);
  for (let i = 0; i < keys.length; i++) {
    const { value, get, set, writable } = getOwnPropertyDescriptor(object, keys[i])!;
    see(keys[i]);
    see(writable === undefined ? get : value);
    see(writable ?? set);
  }
}

/** Remembers every object that `roots` lead to. The result tells whether any of them has changed since. */
export function watchForTampering(roots: readonly object[]): () => boolean {
  const reached = new Set(roots);
  const parts: unknown[] = [];
  for (const object of reached) {
    eachPart(object, (part) => {
      parts.push(part);
      if (Object(part) === part) {
        reached.add(part as object);
      }
    });
  }
  const objects = [...reached];

  return () => {
    let position = 0;
    let hasChanged = false;
    const compare = (part: unknown): void => {
      hasChanged ||= !is(part, parts[position++]);
    };
    for (let i = 0; i < objects.length && !hasChanged; i++) {
      eachPart(objects[i], compare);
    }
    return hasChanged || position !== parts.length;
  };
}
