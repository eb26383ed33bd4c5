import { expect, test } from "vitest";
import { readFocus } from "@/lib/content/focus";
import { focusOf } from "./focus";

const example = readFocus(`import { a } from "typecase";

class Money {}

// @fold
const one = 1;
// @mark
// Why.
call(
  one,
);
done();
`);

test("markers say what is folded and marked, and are not shown", () => {
  expect(example.focus).toEqual({ setUpLines: 4, marked: [6, 7, 8, 9] });
  expect(example.source).not.toContain("@");
});

test("the focus follows an edit, and lets go of lines that were changed", () => {
  const edited = (from, to) => focusOf(example.source.replace(from, to), example);
  expect(edited("{ a }", "{\n  a, b,\n}")).toEqual({ setUpLines: 6, marked: [8, 9, 10, 11] });
  expect(edited("  one,", "  2,")).toEqual({ setUpLines: 4, marked: [6, 7, 9] });
  expect(edited("Money", "Price").setUpLines).toBe(0);
  expect(focusOf("console.log(1);\n\n\n\n", example)).toEqual({ setUpLines: 0, marked: [] });
});
