import { javaError } from "../orm/errors";
import { ormEvents } from "../orm/events";
import type { TypeReference } from "../orm/mapping/options";
import { compositeOf } from "../orm/types/custom-type";
import { columnsRule, roundTripRule } from "./checks/storage";
import { propertyOrderRule } from "./checks/composite";
import { assembleRule, deepCopyRule, replaceRule } from "./checks/copying";
import { equalsRule, hashCodeRule } from "./checks/equality";
import { subjectOf, type Check, type Subject } from "./checks/subject";
import { lostUpdateRule, phantomUpdateRule } from "./checks/updates";
import { labEvents } from "./events";
import { attempt, expectArray, inZone, Rig, type ExperimentOptions } from "./rig";

/** The rules of `checkType`. `property order` applies to a `CompositeUserType` only. */
export type Rule =
  | "round trip"
  | "columns"
  | "equals"
  | "hashCode"
  | "deepCopy"
  | "phantom update"
  | "lost update"
  | "assemble"
  | "replace"
  | "property order";

/** The outcome of one rule. */
export interface Finding {
  readonly rule: Rule;
  /** What the rule asks for. */
  readonly description: string;
  readonly passed: boolean;
  /** For a failure: the values and the SQL that show it. */
  readonly evidence?: string;
  /** For a failure: what to change. */
  readonly fix?: string;
  /** Why a rule that counts as passed had nothing to test. */
  readonly untested?: string;
}

const CHECKS = [
  roundTripRule,
  columnsRule,
  equalsRule,
  hashCodeRule,
  deepCopyRule,
  phantomUpdateRule,
  lostUpdateRule,
  assembleRule,
  replaceRule,
];

/**
 * Runs a type through real sessions, and reports each rule that a type must keep.
 * Null is always tried. Give two or more samples that differ.
 * @example
 * checkType("string", ["a", "b"]).every((finding) => finding.passed); // true
 */
export function checkType<T>(
  type: TypeReference<T>,
  samples: readonly (T | null)[],
  options: ExperimentOptions = {},
): Finding[] {
  expectArray(samples, "checkType");
  const values = samples.filter((sample) => sample != null);
  if (values.length === 0)
    throw javaError(
      "IllegalArgumentException",
      "checkType needs at least one sample that is not null.",
    );
  let findings: Finding[] = [];
  // Heard by nobody else: the evidence quotes the SQL that matters, and the rest would bury the log.
  ormEvents.capture(
    () => {
      const rig = new Rig(type, options, "checked");
      try {
        const subject = subjectOf(rig, values);
        const checks = compositeOf(rig.type) ? [...CHECKS, propertyOrderRule] : CHECKS;
        findings = inZone(rig.writeZone, () => checks.map((check) => run(check, subject)));
        labEvents.emit({ kind: "check", type: rig.type.getName(), findings });
      } finally {
        rig.factory.close();
      }
    },
    { alone: true },
  );
  return findings;
}

function run({ rule, description, fix, faults, untested }: Check, subject: Subject): Finding {
  const reason = untested?.(subject);
  if (reason) return { rule, description, passed: true, untested: reason };
  const { value: fault, error } = attempt(() => faults(subject).next().value);
  if (error)
    return {
      rule,
      description,
      passed: false,
      evidence: `The type threw ${error.name}: ${error.message}`,
      fix,
    };
  return fault
    ? { rule, description, passed: false, evidence: fault.evidence, fix: fault.fix ?? fix }
    : { rule, description, passed: true };
}
