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

export class TypeChecked {
  constructor(
    readonly typeName: string,
    readonly findings: readonly Finding[],
  ) {}
}
