import { inspect } from "../../java/inspect";
import { describeCell } from "../../jdbc/describe";
import { attempt } from "../attempt";
import { edgesOf, leavesOf, neighboursOf } from "./neighbours";
import { cellsOf, isKept, readCells, type Subject } from "./subject";

const MAX_CAUTIONS = 4;
const MAX_SAMPLES = 10;

/** Values at the edges of the samples that the type stores without complaint, and does not give back. */
export function edgeCautions(subject: Subject): string[] {
  const { values, constants } = subject;
  const cautions = new Map<string, string>();
  for (const { value, loaded } of subject.stored.slice(0, MAX_SAMPLES)) {
    if (value === null) {
      continue;
    }
    const separators = separatorsOf(subject, values);
    for (const edge of neighboursOf(loaded, constants, (part) => edgesOf(part, separators))) {
      const caution = edge === undefined ? undefined : cautionFor(subject, edge);
      if (caution) {
        cautions.set(inspect(edge), caution);
      }
    }
  }
  return [...cautions.values()].slice(0, MAX_CAUTIONS);
}

/** The punctuation that the type adds to the samples' own text. */
function separatorsOf(subject: Subject, values: readonly unknown[]): string[] {
  const added = values.slice(0, MAX_SAMPLES).flatMap((value) => {
    const texts = [...leavesOf(value).values()].map(String);
    const cells = attempt(() => cellsOf(subject, value)).value ?? [];
    const rest = cells.map((cell) =>
      typeof cell === "string" ? texts.reduce((left, text) => left.replace(text, ""), cell) : "",
    );
    return rest.join("").match(/[^\p{L}\p{N}]/gu) ?? [];
  });
  return [...new Set([...added, ","])].slice(0, 5);
}

function cautionFor(subject: Subject, edge: unknown): string | undefined {
  // A type that refuses the value rules it out.
  const { value: cells } = attempt(() => cellsOf(subject, edge));
  if (!cells) {
    return undefined;
  }
  const { value: back, error } = attempt(() => readCells(subject, cells));
  if (!error && isKept(edge, back)) {
    return undefined;
  }
  const outcome = error ? `loading it throws ${error.name}` : `comes back as ${inspect(back)}`;
  return `${inspect(edge)} is stored as ${cells.map(describeCell).join(", ")}, and ${outcome}.`;
}
