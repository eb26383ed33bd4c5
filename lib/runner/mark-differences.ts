import { diffArrays } from "diff";
import type { Marked } from "./report";

const MOST_EDITS = 200;

/** An escape, a number, a word or any one character. */
function tokensOf(text: string): string[] {
  return text.match(/\\u[\da-f]{4}|\d+(?:\.\d+)?|[a-z]+|[^]/giu) ?? [];
}

/** Two printed values, each with the ranges in which it differs from the other. */
export function markDifferences(before: string, after: string): [Marked, Marked] {
  const parts = diffArrays(tokensOf(before), tokensOf(after), { maxEditLength: MOST_EDITS }) ?? [
    { value: [before], count: 1, removed: true, added: false },
    { value: [after], count: 1, removed: false, added: true },
  ];
  const join = (kept: typeof parts): Marked => {
    const side: Marked = { text: "", marks: [] };
    for (const { value, added, removed } of kept) {
      const start = side.text.length;
      side.text += value.join("");
      if (added || removed) {
        side.marks.push([start, side.text.length]);
      }
    }
    return side;
  };
  return [join(parts.filter(({ added }) => !added)), join(parts.filter(({ removed }) => !removed))];
}
