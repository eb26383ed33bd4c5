import { suggest } from "../java/suggest";
import * as typecase from "../hibernate/3.6";
import type { Exports } from "./compile";

const importError = (message: string): Error =>
  Object.assign(new Error(message), { name: "ImportError" });

/** Exports in which a name that `source` imports and that is not there gives an error, not undefined. */
export function strictExports(
  exports: Exports,
  source: string,
  complaint: (name: string) => string,
): Exports {
  const imported = new Set(
    source
      .match(/\bimport\s*\{[^}]{0,10000}\}/g)
      ?.join()
      .match(/[\w$]+/g),
  );
  return new Proxy(Object.freeze({ ...exports, __esModule: true }), {
    get(target: Exports, name) {
      if (typeof name === "symbol" || name in target || !imported.has(name)) {
        return target[name as string];
      }
      throw importError(complaint(name));
    },
  });
}

/** The `require` of a script. */
export function modulesFor(
  source: string,
  others: Record<string, Exports> = {},
): (name: string) => Exports {
  const api = strictExports(
    typecase,
    source,
    (name) => `"typecase" has no export named ${name}.${suggest(name, Object.keys(typecase))}`,
  );
  return (name) => {
    if (name === "typecase") {
      return api;
    }
    if (Object.hasOwn(others, name)) {
      return others[name];
    }
    throw importError(`Cannot import "${name}". A script can import from "typecase" only.`);
  };
}
