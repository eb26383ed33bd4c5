import { Calendar } from "../../java/calendar";
import { ClassCastException } from "../../java/errors";
import { Timestamp } from "../../java/timestamp";
import { CustomType } from "./custom-type";
import type { SessionImplementor, Type } from "./type";

/** How a type counts the versions of an entity. */
export interface VersionSteps {
  seed(session: SessionImplementor): unknown;
  next(current: unknown, session: SessionImplementor): unknown;
}

/** It wraps around at its limit, as Java's numbers do. */
function counter(bits: number, convert: (value: bigint) => unknown): VersionSteps {
  return {
    seed: () => convert(0n),
    next: (current) => convert(BigInt.asIntN(bits, BigInt(current as number) + 1n)),
  };
}

function clock(now: () => unknown): VersionSteps {
  return { seed: now, next: now };
}

const BUILT_IN = new Map<string, VersionSteps>([
  ["byte", counter(8, Number)],
  ["short", counter(16, Number)],
  ["integer", counter(32, Number)],
  ["long", counter(64, BigInt)],
  ["timestamp", clock(() => new Timestamp(Date.now()))],
  ["dbtimestamp", clock(() => new Timestamp(Date.now()))],
  ["calendar", clock(() => Calendar.getInstance())],
]);

export function versionStepsOf(type: Type, path: string): VersionSteps {
  const steps =
    type instanceof CustomType ? type.behaviour.versionSteps : BUILT_IN.get(type.getName());
  if (steps) {
    return steps;
  }
  throw new ClassCastException(
    `${path} cannot be a version: ${type.getName()} cannot count. Use ${[...BUILT_IN.keys()].join(", ")}, or a custom type with seed() and next().`,
  );
}
