/** The size of a column. SQLite ignores it, so the report warns where other databases would not. */
export interface ColumnSize {
  /** For text and bytes; 255 unless given, and 1 for CHAR. */
  length?: number;
  /** For decimals: all digits; 19 unless given. */
  precision?: number;
  /** For decimals: the digits after the point; 2 unless given. */
  scale?: number;
  /** The column's type written out, in place of the generated one. SQLite's affinity applies. */
  sqlType?: string;
}

/** A size with nothing left open. */
export type FullSize = Required<Omit<ColumnSize, "sqlType">>;

/** What a dialect needs to know of a column. */
export interface ColumnType extends Readonly<FullSize> {
  readonly name: string;
  /** A code from `Types`. */
  readonly code: number;
  readonly sqlType?: string;
}
