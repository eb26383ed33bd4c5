// Colours an edited script where there is no Monaco. A published one is coloured by the build.
import jsTokens, { type Token } from "js-tokens";
import type { Code, TokenKind } from "@/lib/catalog/site-content";

const KEYWORDS = new Set(
  `abstract any as async await bigint boolean break case catch class const constructor continue default
  delete do else enum export extends false finally for from function if implements import in instanceof
  interface let new null number object of override private protected public readonly return static
  string super switch this throw true try type typeof undefined unknown var void while`.split(
    /\s+/,
  ),
);

function kindOf({ type, value }: Token, previous: string): TokenKind | undefined {
  if (type === "IdentifierName") {
    return KEYWORDS.has(value) && previous !== "." ? "keyword" : undefined;
  }
  if (type === "NumericLiteral") {
    return "number";
  }
  if (type.endsWith("Comment")) {
    return "comment";
  }
  return /String|Template|RegularExpression/.test(type) ? "string" : undefined;
}

export function tokenize(source: string): Code["tokens"] {
  const tokens: [number, number, TokenKind][] = [];
  let start = 0;
  let previous = "";
  for (const token of jsTokens(source)) {
    const kind = kindOf(token, previous);
    if (kind) {
      tokens.push([start, start + token.value.length, kind]);
    }
    start += token.value.length;
    previous = token.value;
  }
  return tokens;
}
