import type { Parameter } from "../jdbc/prepared-statement";
import type { Cell } from "../jdbc/types";
import type { Finding, StoredRead, Trip } from "./results";
import type { SampleTable } from "./sample-table";

export class TripsMade {
  constructor(
    readonly table: SampleTable,
    readonly trips: readonly (Trip & { readonly parameters: readonly Parameter[] })[],
  ) {}
}

export class StoredRowsRead {
  constructor(
    readonly table: SampleTable,
    readonly reads: readonly (StoredRead & { readonly cells: readonly Cell[] })[],
  ) {}
}

/** A finding, with what leads to its place in the script. */
export interface TracedFinding {
  readonly finding: Finding;
  /** What the type threw. */
  readonly error?: Error;
  /** The compiled text of the method that is at fault. */
  readonly code?: string;
}

export class TypeChecked {
  constructor(
    readonly typeName: string,
    readonly outcomes: readonly TracedFinding[],
  ) {}
}
