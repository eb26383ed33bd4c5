import { roundTrip } from "typecase";
import type { Checks } from "../../../../runner/grade";
import { configuration } from "./starter.example";

const stored = (type: string | BooleanConstructor): unknown[] =>
  roundTrip(type, [true, false], { configuration }).flatMap(({ cells }) => cells);

export const checks: Checks = {
  "The Boolean class gives Y and N": { expected: ["Y", "N"], actual: () => stored(Boolean) },
  "So does the boolean key": { expected: ["Y", "N"], actual: () => stored("boolean") },
  "numeric_boolean is left alone": { expected: [1n, 0n], actual: () => stored("numeric_boolean") },
};
