import { StandardType } from "../../orm/types/standard-type";
import { inspect } from "../../java/inspect";
import { constantsOf, mutableParts } from "./mutations";
import { isKept, type Check, type Subject } from "./subject";

export const deepCopyRule: Check = {
  rule: "deepCopy",
  description: "A copy keeps the value, and shares nothing mutable with a mutable original.",
  fix: "Make deepCopy return null for null, and otherwise a copy with every field.",
  *faults(subject) {
    const { type, values } = subject;
    const constants = constantsOf(subject);
    for (const value of [...values, null]) {
      const copy = type.deepCopy(value);
      if (!isKept(value, copy)) {
        yield { evidence: `deepCopy(${inspect(value)}) is ${inspect(copy)}.` };
      }
      if (!type.isMutable()) {
        continue;
      }
      const inCopy = mutableParts(copy);
      for (const [part, path] of mutableParts(value)) {
        if (!inCopy.has(part) || constants.has(part)) {
          continue;
        }
        yield {
          evidence:
            part === value
              ? `deepCopy returned its argument, ${inspect(value)}.`
              : `The copy of ${inspect(value)} shares ${path} with the original.`,
          fix: "Make deepCopy copy every object that can change, at every depth, and freeze any that cannot.",
        };
      }
    }
  },
};

function locatorExcuse({ type }: Subject): string | undefined {
  if (!(type instanceof StandardType && type.definition.java.isLocator)) {
    return undefined;
  }
  return "Hibernate neither caches nor merges a LOB handle.";
}

export const assembleRule: Check = {
  rule: "assemble",
  description: "assemble(disassemble(x)) keeps the value.",
  fix: "Make assemble undo disassemble exactly, or leave both out.",
  untested: locatorExcuse,
  *faults({ type, session, values }) {
    for (const value of [...values, null]) {
      const cached = type.disassemble(value, session);
      const assembled = type.assemble(cached, session);
      if (!isKept(value, assembled)) {
        yield {
          evidence: `${inspect(value)} was disassembled to ${inspect(cached)} and assembled as ${inspect(assembled)}.`,
        };
      }
    }
  },
};

export const replaceRule: Check = {
  rule: "replace",
  description: "It gives the value that is being merged in.",
  fix: "Make replace return a copy of its first argument, or leave it out.",
  untested: locatorExcuse,
  *faults({ type, table, session, values, stored }) {
    for (const [i, original] of [...values, null].entries()) {
      // The target is loaded afresh, because replace is allowed to change it.
      const other = stored[(i + 1) % stored.length];
      for (const target of [
        other ? table.load(table.factory.openSession(), other.id) : null,
        null,
      ]) {
        const call = `replace(${inspect(original)}, ${inspect(target)})`;
        const replaced = type.replace(original, target, session);
        if (!isKept(original, replaced)) {
          yield { evidence: `${call} gave ${inspect(replaced)}.` };
        }
      }
    }
  },
};
