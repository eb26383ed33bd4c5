import ts from "typescript";
import { expect, test } from "vitest";
import * as typecase from "typecase";
import { runOnSqlite } from "./testing/run";

/** What a script logs when TypeScript's own compiler has compiled it. */
function loggedByTsc(source) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: "es2022", module: "esnext" },
  });
  const lines = [];
  const code = outputText.replace(/^import [^]*?"typecase";|^export \{\};/gm, "");
  new Function("console", "Types", code)({ log: (text) => lines.push(text) }, typecase.Types);
  return lines;
}

test.each([
  "const show = console.log\ntype T = number\n;[1].forEach((n) => show(`${n}`))",
  "let a = 1\ninterface I {}\n[2].forEach((n) => console.log(`${a + n}`))",
  'import { Types } from "typecase";\nfunction require(ok: boolean) { return ok }\nconsole.log(JSON.stringify({ require, a: require(true), b: Types.BIT }))',
  'import { Types } from "typecase";\nconst exports = { exports: Types.BIT }\nconsole.log(JSON.stringify({ exports }))',
  'console.log(`${Types.VARCHAR}`)\nimport {\n  Types, // codes\n} from "typecase"',
  "enum E { A = `a`, B = `b`, C = 'abc'.length }\nconsole.log(JSON.stringify(E))",
  "class A {\n  set: Set<string>\n  get: string\n  size() { return 1 }\n}\nconsole.log(`${Object.keys(new A())} ${new A().size()}`)",
  "class A {\n  static: number\n  async: number\n  run() { return 1 }\n}\nconsole.log(`${new A().run()}`)",
  "namespace Shapes { export type A = 1 }\nfor (let i = 0; i < 1; i++) if (i) console.log('a')\nelse console.log('b')",
])("%j runs as under tsc", async (source) => {
  const { report } = await runOnSqlite(source);
  expect(report.error).toBeNull();
  expect(report.console.map(({ text }) => text)).toEqual(loggedByTsc(source));
  expect(report.console).toHaveLength(1);
});

test.each([
  ["@Entity class A {}", "Decorators such as @Entity are not supported. Leave the class plain"],
  ["class A { @Column({ length: 5 }) name = '' }", "Decorators such as @Column"],
  ["const a = 1; namespace N { export const b = 2; }", "namespace block"],
  ["class B { accessor z = 2 }", "accessor field"],
  ["namespace A.B { console.log(1); }", "namespace block"],
  ["enum E { A = 'a', B = `${A}b` }", "cannot be computed"],
  ["enum E { A = 'a', B = A }", "cannot be computed"],
])("%j is refused on its line", async (line, message) => {
  const { error } = (await runOnSqlite(`\n${line}`)).report;
  expect(error).toMatchObject({ line: 2, message: expect.stringContaining(message) });
});
