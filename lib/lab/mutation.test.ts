import * as typecase from "typecase";
import { expect, test } from "vitest";
import { inspect } from "../java/inspect";
import { holding, thing, Thing } from "../orm/testing/thing";
import { attempt } from "./attempt";
import { SOUND_TYPES } from "./testing/sound-types";

// Each is planted at every place where it fits, one at a time.
const FAULTS = [
  [/===/g, "!=="],
  [/&&/g, "||"],
  [/\|\|/g, "&&"],
  [/\btrue\b/g, "false"],
  [/(?<=\()index( \+ 1)?(?=,)/g, "1"],
  [/index \+ 1/g, "index"],
  [/index \+ 1/g, "2"],
  [/names\[0\]/g, "names[1]"],
  [/names\[1\]/g, "names[0]"],
  [/names\[0\]/g, '"value"'],
  [/\b(value|original) && /g, ""],
  [/\[\.\.\.(\w+)\]/g, "$1"],
  [/\[\.\.\.original\]/g, "target"],
  [/new Money\(value.amount, value.currency\)/g, "value"],
  [/if \([^;{]*\) return [^;]*;/g, ""],
  [/st\.set\w+\([^;]*\);/g, ";"],
  [/rs\.wasNull\(\)/g, "false"],
  [/rs\.wasNull\(\)/g, "!rs.getInt(names[0])"],
  [/rs\.getString\(names\[0\]\)/g, "(rs.getString(names[0]) || null)"],
  [/(?<=return )a\.[^&;]* && /g, ""],
  [/ && a\.[^;]*/g, ""],
  [/(?<=; return )a\.[^;]*/g, "a === b"],
  [/(?<=return )[^;]*/g, "null"],
  [/\bb\./g, "a."],
  [/\.low\b/g, ".high"],
  [/\.high\b/g, ".low"],
  [/\.(stripTrailingZeros|toLowerCase)\(\)/g, ""],
  [/Types\.INTEGER/g, "Types.DATE"],
];

// This change makes another sound type: one that minds case.
const SOUND_MUTANTS = {
  caseless: ["equals(a, b) { if (a === null || b === null) return a === b; return a === b; },"],
};

function mutantsOf(source) {
  const start = source.indexOf("const type");
  const mutants = FAULTS.flatMap(([pattern, replacement]) =>
    [...source.matchAll(pattern)]
      .filter(({ index }) => index > start)
      .map(
        (match) =>
          source.slice(0, match.index) +
          replacement.replace("$1", match[1]) +
          source.slice(match.index + match[0].length),
      ),
  );
  return [...new Set(mutants)];
}

function build(source) {
  return new Function(...Object.keys(typecase), `${source}; return { type, samples, values };`)(
    ...Object.values(typecase),
  );
}

/** All that an application can observe of a type. It shares no code with checkType. */
function behaviourOf(source) {
  const { type, values } = build(source);
  const observe = (work) => inspect(attempt(work).value ?? attempt(work).error?.name);
  const all = [...values, null];
  const trips = all.map((value) =>
    observe(() => {
      const factory = holding({ properties: { name: "string", content: type } }, [
        thing(1n, value),
      ]);
      const loaded = factory.inTransaction((s) => [
        s.get(Thing, 1n),
        s.createQuery("select content from Thing").list(),
      ]);
      const schema = factory.connection.driver.queryStored("select sql from sqlite_schema").rows;
      factory.close();
      return [loaded, schema, loaded[0].content === null || type.equals(value, loaded[0].content)];
    }),
  );
  const pairs = all.flatMap((a) =>
    all.map((b) =>
      observe(() =>
        type.equals(a, b) ? [a && type.hashCode?.(a) === type.hashCode?.(b)] : "differ",
      ),
    ),
  );
  const copies = ["deepCopy", "assemble", "disassemble", "replace"].flatMap((method) =>
    all.map((value) =>
      observe(
        () => type[method] && [type[method](value, null), type[method](value, null) === value],
      ),
    ),
  );
  const parts = [0, 1].map((part) =>
    observe(() => {
      const copy = type.deepCopy(values[0]);
      type.setPropertyValue(copy, part, type.getPropertyValue(values[1], part));
      return [copy, type.getPropertyNames()];
    }),
  );
  return [...trips, ...pairs, ...copies, ...parts].join();
}

function isFound(source) {
  const { type, samples } = build(source);
  const { value: findings, error } = attempt(() => typecase.checkType(type, samples));
  return error
    ? error.name === "MappingException"
    : findings.some(({ passed, cautions }) => !passed || cautions);
}

test.each(Object.entries(SOUND_TYPES))(
  "checkType finds every planted fault that changes how the %s type behaves",
  (name, source) => {
    expect(isFound(source)).toBe(false);
    const sound = behaviourOf(source);
    const mutants = mutantsOf(source);
    const unfound = mutants.filter((mutant) => !isFound(mutant));
    const missed = unfound.filter((mutant) => behaviourOf(mutant) !== sound);

    expect(mutants.length).toBeGreaterThan(15);
    const changedLines = missed.map((mutant) =>
      mutant
        .split("\n")
        .find((line) => !source.includes(line))
        .trim(),
    );
    expect(changedLines).toEqual(SOUND_MUTANTS[name] ?? []);
  },
  60_000,
);
