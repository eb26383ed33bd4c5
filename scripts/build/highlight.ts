import { codeToTokensBase, createCssVariablesTheme } from "shiki";
import type { Code, TokenKind } from "../../lib/catalog/site-content";

const THEME = createCssVariablesTheme({ variablePrefix: "--", fontStyle: false });

// Monaco colours fewer things than Shiki does, and no colour should change when it takes over.
THEME.tokenColors?.push(
  {
    scope: ["constant.numeric", "storage.type.numeric"],
    settings: { foreground: "var(--token-number)" },
  },
  {
    scope: [
      "constant.language",
      "variable.language.this",
      "support.type.primitive",
      "support.type.builtin",
      "keyword.operator.new",
      "keyword.operator.expression",
    ],
    settings: { foreground: "var(--token-keyword)" },
  },
  {
    scope: [
      "keyword.operator",
      "storage.type.function.arrow",
      "storage.modifier.import",
      "punctuation.separator.key-value",
      "punctuation.definition.template-expression",
      "storage.type.java",
      "storage.type.generic",
      "storage.type.object",
    ],
    settings: { foreground: "var(--foreground)" },
  },
);

const KINDS: Record<string, TokenKind | undefined> = {
  "var(--token-keyword)": "keyword",
  "var(--token-string)": "string",
  "var(--token-string-expression)": "string",
  "var(--token-number)": "number",
  "var(--token-comment)": "comment",
};

export async function highlight(source: string, lang: "ts" | "java" = "ts"): Promise<Code> {
  const lines = await codeToTokensBase(source, { lang, theme: THEME, tokenizeTimeLimit: 0 });
  const tokens = lines.flat().flatMap(({ offset, content, color = "" }) => {
    const kind = KINDS[color];
    return kind ? [[offset, offset + content.length, kind] as const] : [];
  });
  return { source, tokens };
}
