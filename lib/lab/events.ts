import { Channel } from "../orm/channel";
import type { Parameter } from "../orm/jdbc/prepared-statement";
import type { TimeZone } from "../orm/values/time-zone";
import type { Finding } from "./check-type";
import type { StoredRead } from "./read-stored";
import type { Trip } from "./round-trip";
import type { Cell } from "../orm/jdbc/types";

export type LabEvent = { readonly type: string } & (
  | {
      readonly kind: "trip";
      readonly columns: readonly string[];
      readonly trips: readonly (Trip & { readonly parameters: readonly Parameter[] })[];
      readonly writeZone: TimeZone;
      readonly readZone: TimeZone;
    }
  | {
      readonly kind: "read";
      readonly reads: readonly (StoredRead & { readonly cells: readonly Cell[] })[];
      readonly readZone: TimeZone;
    }
  | { readonly kind: "check"; readonly findings: readonly Finding[] }
);

export const labEvents = new Channel<LabEvent>();
