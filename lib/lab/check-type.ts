import { IllegalArgumentException } from "../java/errors";
import { environment } from "../orm/environment";
import { compositeOf } from "../orm/types/custom-type";
import { attempt } from "./attempt";
import { propertyOrderRule } from "./checks/composite";
import { assembleRule, deepCopyRule, replaceRule } from "./checks/copying";
import { equalsRule, hashCodeRule } from "./checks/equality";
import { columnsRule, roundTripRule } from "./checks/storage";
import { subjectOf, type Check, type Subject } from "./checks/subject";
import { lostUpdateRule, phantomUpdateRule } from "./checks/updates";
import { TypeChecked } from "./events";
import { expectArray, inZone, type Experiment } from "./experiment";
import type { Finding } from "./results";
import { SampleTable } from "./sample-table";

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

export function runChecks(experiment: Experiment, samples: readonly unknown[]): Finding[] {
  expectArray(samples, "checkType");
  const values = samples.filter((sample) => sample != null);
  if (values.length === 0) {
    throw new IllegalArgumentException("checkType needs at least one sample that is not null.");
  }
  const { events } = environment();
  // The evidence quotes the SQL that matters, and the rest would bury the log.
  const checked = events.privately(() => checkValues(experiment, values));
  events.emit(checked);
  return [...checked.findings];
}

function checkValues(experiment: Experiment, values: readonly unknown[]): TypeChecked {
  const table = new SampleTable(experiment, "checked");
  try {
    const subject = subjectOf(table, values);
    const checks = compositeOf(table.type) ? [...CHECKS, propertyOrderRule] : CHECKS;
    const findings = inZone(table.writeZone, () => checks.map((check) => run(check, subject)));
    return new TypeChecked(table.type.getName(), findings);
  } finally {
    table.factory.close();
  }
}

function run({ rule, description, fix, faults, untested }: Check, subject: Subject): Finding {
  const reason = untested?.(subject);
  if (reason) {
    return { rule, description, passed: true, untested: reason };
  }
  const { value: fault, error } = attempt(() => faults(subject).next().value);
  if (error) {
    return {
      rule,
      description,
      passed: false,
      evidence: `The type threw ${error.name}: ${error.message}`,
      fix,
    };
  }
  return fault
    ? { rule, description, passed: false, evidence: fault.evidence, fix: fault.fix ?? fix }
    : { rule, description, passed: true };
}
