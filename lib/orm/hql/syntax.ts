/** `at` is an offset into the query's text. */
export interface Name {
  readonly text: string;
  readonly at: number;
}

export interface Path {
  readonly kind: "path";
  readonly steps: readonly Name[];
  readonly at: number;
}

export interface Aggregate {
  readonly kind: "aggregate";
  readonly name: "count" | "sum" | "min" | "max";
  readonly distinct: boolean;
  /** Null for `*`. */
  readonly argument: Path | null;
  readonly at: number;
}

export type Given = { readonly at: number } & (
  | { readonly kind: "string" | "number"; readonly text: string }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "null" }
  | { readonly kind: "parameter"; readonly name: string }
);

export type Operand = Path | Aggregate | Given;

export type Test = { readonly subject: Operand; readonly at: number } & (
  | { readonly kind: "compare"; readonly operator: string; readonly other: Operand }
  | { readonly kind: "isNull"; readonly negated: boolean }
  | {
      readonly kind: "between";
      readonly negated: boolean;
      readonly low: Operand;
      readonly high: Operand;
    }
  | { readonly kind: "in"; readonly negated: boolean; readonly choices: readonly Operand[] }
  | {
      readonly kind: "like";
      readonly negated: boolean;
      readonly pattern: Operand;
      readonly escape: Operand | null;
    }
);

export type Condition =
  | Test
  | { readonly kind: "and"; readonly operands: readonly Condition[] }
  | { readonly kind: "or"; readonly operands: readonly Condition[] }
  | { readonly kind: "not"; readonly operand: Condition };

export type Source =
  | { readonly kind: "range"; readonly entity: Name; readonly alias: Name | null }
  | {
      readonly kind: "join";
      readonly left: boolean;
      readonly path: Path;
      readonly alias: Name | null;
    };

export interface Statement {
  readonly distinct: boolean;
  readonly select: readonly { readonly value: Operand; readonly alias: Name | null }[];
  readonly from: readonly Source[];
  readonly where: Condition | null;
  readonly groupBy: readonly Operand[];
  readonly orderBy: readonly { readonly value: Operand; readonly descending: boolean }[];
}
