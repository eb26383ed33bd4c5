import type { Statement } from "./syntax";

/** Generated from grammar.peggy by scripts/build/parser.ts. */
export function parse(hql: string): Statement;
