import { inspect } from "../java/inspect";
import { identical } from "../java/structure";
import { attempt } from "../lab/attempt";
import { compile, type Exports } from "./compile";
import { clip } from "./limits";
import { modulesFor, strictExports } from "./modules";
import type { Entry } from "./report";

/** What an exercise's checks.ts exports: for each name, the right result and how to get the learner's. */
export type Checks = Record<string, { expected: unknown; actual(): unknown }>;

/** Runs the checks on a script's exports, which they import as "./starter.example". */
export async function grade(checksSource: string, answer: Exports): Promise<Entry<"grades">[]> {
  const exports: Exports = {};
  const solution = strictExports(answer, checksSource, (name) => `The script must export ${name}.`);
  await compile(checksSource, "checks.ts", []).run(
    {},
    modulesFor(checksSource, { "./starter.example": solution }),
    exports,
  );
  return Object.entries(exports.checks as Checks).map(([name, { expected, actual }]) => {
    const { value, error } = attempt(actual);
    return {
      name,
      passed: !error && identical(expected, value),
      expected: clip(inspect(expected)),
      actual: clip(inspect(error ?? value)),
    };
  });
}
