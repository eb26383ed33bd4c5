import { parse } from "acorn";
import { transform } from "sucrase";
import { messageOf } from "../java/errors";
import { hintForSyntax } from "./java-slips";
import { isTooLarge, SCRIPT_TOO_LARGE } from "./limits";
import { CompileError } from "./script-error";

export type Exports = Record<string, unknown>;
type Module = (
  globals: Record<string, unknown>,
  require: (name: string) => unknown,
  exports: Exports,
) => Promise<void>;

const JAVA =
  /^[ \t]*(package [\w.]+;|import (static )?[a-z]+\.[\w.*]+;|public (final |abstract )?(class|interface|enum) |@Override\b|(public|private) [\w<>[\]]+ \w+\s*[(;=])|System\.out\.print/m;
const NAMESPACE = /^\s*(export\s+)?(namespace|module)\s+[\w$.]+\s*(\{|$)/;

/** Strips the types and keeps every line where it is, so that stack traces need no source map. */
export function compile(source: string, url: string, globalNames: readonly string[]): Module {
  if (isTooLarge(source)) {
    throw Object.assign(new CompileError(SCRIPT_TOO_LARGE, null), { name: "LimitError" });
  }
  let code: string;
  try {
    code = transform(source.replace(/^#!/, "//"), {
      transforms: ["typescript", "imports"],
      disableESTransforms: true,
    }).code;
  } catch (error) {
    throw explain(source, error);
  }
  refuseNamespaces(source, code);
  const wrapped = `(({${globalNames.join()}}, require, exports) => (async () => {${code}\n})())`;
  try {
    // Called as a property, eval sees the globals and none of this file's variables.
    return globalThis.eval(`${wrapped}\n//# sourceURL=${url}`) as Module;
  } catch (error) {
    throw explain(source, locate(wrapped) ?? error);
  }
}

// The engine does not say where the syntax error of an eval is.
function locate(code: string): unknown {
  try {
    parse(code, { ecmaVersion: "latest" });
  } catch (error) {
    return error;
  }
}

function explain(source: string, error: unknown): CompileError {
  const lines = source.split("\n");
  const found = (error as { loc?: { line: number } }).loc?.line;
  const line = found ? Math.min(found, lines.length) : null;
  const smartQuote = line && /[“”‘’„]/.exec(lines[line - 1])?.[0];
  const slip = line && hintForSyntax(lines[line - 1]);
  // A script that imports from us is TypeScript with a slip in it, whatever its lines look like.
  const isSlipOnly =
    slip && source.includes('from "typecase') && !/^\s*public (\w+ )?class /m.test(source);
  if (JAVA.test(source) && !isSlipOnly) {
    return new CompileError(
      "This looks like Java. Scripts are TypeScript, with Hibernate's names: start from one of the Money examples.",
      line,
    );
  }
  if (smartQuote) {
    return new CompileError(
      `This line has a smart quote, ${smartQuote}, as word processors make them. Code needs straight quotes: " or '.`,
      line,
    );
  }
  return new CompileError(slip || messageOf(error).replace(/ \(\d+:\d+\)$/, ""), line);
}

// Sucrase drops such a block without a word. Its first line survives only inside a string or a comment.
function refuseNamespaces(source: string, code: string): void {
  const compiled = code.split("\n");
  const index = source
    .split("\n")
    .findIndex((line, i) => NAMESPACE.test(line) && !/namespace|module/.test(compiled[i] ?? ""));
  if (index >= 0) {
    throw new CompileError(
      "A namespace block cannot be run. Move its contents to the top level of the script.",
      index + 1,
    );
  }
}
