import { format } from "prettier";
import * as typecase from "../hibernate/3.6";

const TYPE_NAMES = [
  "BasicType",
  "PreparedStatement",
  "ResultSet",
  "SessionImplementor",
  "UserType",
];

/** Adds the imports that the code uses, and lays it out for the editor's width. */
export async function finishScript(code: string): Promise<string> {
  const words = new Set(code.replace(/\/\/ .*|"[^"\n]*"/g, "").match(/(?<![\w.])\w+/g));
  const names = [
    ...Object.keys(typecase).filter((name) => words.has(name)),
    ...TYPE_NAMES.filter((name) => words.has(name)).map((name) => `type ${name}`),
  ];
  return `${importOf(names)}\n\n${await format(code, { parser: "typescript", printWidth: 76 })}`;
}

// Filled line by line: a name on each line would push the example out of sight.
function importOf(names: readonly string[]): string {
  const line = `import { ${names.join(", ")} } from "typecase";`;
  if (line.length <= 76) {
    return line;
  }
  const rows = `${names.join(", ")},`.match(/\S.{0,72},/g)!;
  return `import {\n${rows.map((row) => `  ${row}`).join("\n")}\n} from "typecase";`;
}

export function compactImports(source: string): string {
  return source.replace(/^import \{([^}]*)\} from "typecase";/, (_, names: string) =>
    importOf(names.match(/\w[\w ]*\w/g)!),
  );
}
