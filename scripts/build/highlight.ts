import { codeToTokensBase, type ThemeRegistration } from "shiki";
import type { Code, TokenKind } from "../../lib/site/content";

// Shiki deals in colours, so each kind gets a stand-in. The real ones are in the style sheet.
const KINDS: Record<string, [TokenKind | undefined, string[]]> = {
  "#000001": [
    "keyword",
    [
      "keyword",
      "storage",
      "constant.language",
      "variable.language",
      "support.type.primitive",
      "support.type.builtin",
      "keyword.operator.new",
      "keyword.operator.expression",
    ],
  ],
  "#000002": ["string", ["string"]],
  "#000003": ["number", ["constant.numeric", "storage.type.numeric"]],
  "#000004": ["comment", ["comment"]],
  "#000005": [
    undefined,
    [
      "keyword.operator",
      "storage.type.function.arrow",
      "meta.template.expression",
      "storage.type.java",
      "storage.type.generic",
      "storage.type.object",
      "storage.modifier.import",
    ],
  ],
};

const THEME: ThemeRegistration = {
  name: "kinds",
  settings: Object.entries(KINDS).map(([foreground, [, scope]]) => ({
    scope,
    settings: { foreground },
  })),
};

export async function highlight(source: string, lang: "ts" | "java" = "ts"): Promise<Code> {
  const lines = await codeToTokensBase(source, { lang, theme: THEME, tokenizeTimeLimit: 0 });
  const tokens = lines.flat().flatMap(({ offset, content, color = "" }) => {
    const kind = KINDS[color]?.[0];
    return kind ? [[offset, offset + content.length, kind] as const] : [];
  });
  return { source, tokens };
}
