import { expect, test } from "vitest";
import { hasName, importInsertion } from "./imports";

test.each([
  ["const a = 1;", 'import { type UserType } from "typecase";\n\nconst a = 1;'],
  ['import { Types } from "typecase";', 'import { Types, type UserType } from "typecase";'],
  ["import {} from 'typecase';", "import { type UserType} from 'typecase';"],
  [
    'import {\n  Types,\n} from "typecase";',
    'import {\n  Types, type UserType,\n} from "typecase";',
  ],
  [
    `import {\n  ${"A".repeat(70)}\n} from "typecase";`,
    `import {\n  ${"A".repeat(70)},\n  type UserType,\n} from "typecase";`,
  ],
])("a name is added to %j", (source, expected) => {
  const { offset, text } = importInsertion(source, ["type UserType"]);
  expect(source.slice(0, offset) + text + source.slice(offset)).toBe(expected);
});

test("a name that is imported or declared is not offered again", () => {
  const source = 'import { type UserType } from "typecase";\nclass Currency {}\nroundTrip();';
  expect(
    ["UserType", "Currency", "roundTrip", "Type"].map((name) => hasName(source, name)),
  ).toEqual([true, true, false, false]);
});
