import { inspect } from "../../java/inspect";
import { isKept, pairsOf, storedForm, type Check } from "./subject";

export const equalsRule: Check = {
  rule: "equals",
  description:
    "It is reflexive, symmetric and null-safe, holds for a copy, and tells samples apart.",
  fix: "In equals, handle null on either side, then compare every stored field by its content.",
  *faults({ type, session, values, stored }) {
    const call = (a: unknown, b: unknown): string => `equals(${inspect(a)}, ${inspect(b)})`;
    if (!type.isEqual(null, null)) {
      yield { evidence: "equals(null, null) is false." };
    }
    for (const value of values) {
      if (!type.isEqual(value, value)) {
        yield { evidence: `${inspect(value)} does not equal itself.` };
      }
      if (type.isEqual(value, null)) {
        yield { evidence: `${call(value, null)} is true.` };
      }
      if (type.isEqual(null, value)) {
        yield { evidence: `${call(null, value)} is true.` };
      }
      const copy = type.deepCopy(value);
      if (isKept(value, copy) && !type.isEqual(value, copy)) {
        yield {
          evidence: `${inspect(value)} does not equal its own deepCopy.`,
          fix: "Make equals compare the content of the two values, not their identity.",
        };
      }
    }
    for (const [{ value: a }, { value: b }] of pairsOf(
      stored.filter(({ value }) => value !== null),
    )) {
      const isEqual = type.isEqual(a, b);
      if (isEqual !== type.isEqual(b, a)) {
        yield { evidence: `${call(a, b)} is ${isEqual}, but ${!isEqual} the other way round.` };
      }
      if (
        isEqual &&
        !isKept(a, b) &&
        storedForm(type, a, session).join() !== storedForm(type, b, session).join()
      ) {
        yield {
          evidence: `${call(a, b)} is true although they are stored differently, so a change from one to the other is not written.`,
        };
      }
    }
  },
};

export const hashCodeRule: Check = {
  rule: "hashCode",
  description: "Values that are equal have the same hash code.",
  fix: "Compute hashCode from only what equals compares, or leave hashCode out.",
  *faults({ type, values, stored }) {
    const loaded = stored.flatMap((sample) => (sample.loaded === null ? [] : [sample.loaded]));
    for (const [a, b] of pairsOf([
      ...values,
      ...values.map((value) => type.deepCopy(value)),
      ...loaded,
    ])) {
      if (b === null || a === null || !type.isEqual(a, b)) {
        continue;
      }
      const hashes = [type.getHashCode(a), type.getHashCode(b)];
      if (hashes[0] !== hashes[1]) {
        yield {
          evidence: `${inspect(a)} equals ${inspect(b)}, but their hash codes are ${hashes.join(" and ")}.`,
        };
      }
    }
  },
};
