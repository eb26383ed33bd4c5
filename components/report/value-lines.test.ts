import fc from "fast-check";
import { expect, test } from "vitest";
import { linesOf, widthsOf, wordsOf } from "./value-lines";

const cut = (text, spans) => spans.map(({ start, end }) => text.slice(start, end));

test("a long object has a line for each field, whatever its strings hold", () => {
  const text = 'Note { text: "a, { b }", tags: ["x", "y"], at: Date(2024-03-10 09:30:00 UTC) }';
  expect(cut(text, linesOf(text))).toEqual([
    "Note { ",
    'text: "a, { b }", ',
    'tags: ["x", "y"], ',
    "at: Date(2024-03-10 09:30:00 UTC) ",
    "}",
  ]);
  expect(widthsOf(text)).toEqual([6, 19, 19, 35, 1]);
  expect(linesOf("Size { width: 3 }")).toHaveLength(1);
});

test("a value breaks between its tokens only", () => {
  const text = "ZonedDateTime(2024-03-10T09:30:00+01:00[Europe/Oslo])";
  expect(cut(text, wordsOf(text, linesOf(text)[0]))).toEqual([
    "ZonedDateTime(",
    "2024-03-10T09:30:00+01:00",
    "[Europe/Oslo])",
  ]);
});

test("lines and words leave nothing out", () => {
  const piece = fc.constantFrom("{ ", " }", ", ", "(", ")", "[", "]", '"', " ", "a long word");
  fc.assert(
    fc.property(fc.array(piece, { size: "medium" }), (pieces) => {
      const text = `${pieces.join("")} }`;
      expect(
        linesOf(text)
          .flatMap((line) => cut(text, wordsOf(text, line)))
          .join(""),
      ).toBe(text);
    }),
  );
});
