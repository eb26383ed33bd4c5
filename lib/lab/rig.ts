import { Configuration } from "../orm/configuration";
import { javaError } from "../orm/errors";
import { ormEvents, type StatementEvent } from "../orm/events";
import { quote, type ColumnSize } from "../orm/jdbc/dialect";
import type { Parameter } from "../orm/jdbc/prepared-statement";
import type { Cell } from "../orm/jdbc/types";
import { resolveType } from "../orm/mapping/bind-values";
import type { BasicValue } from "../orm/mapping/model";
import type { ColumnOptions, TypeReference } from "../orm/mapping/options";
import { expectOptions, SIZE_OPTIONS } from "../orm/mapping/validate";
import type { Session } from "../orm/session/session";
import type { SessionFactory } from "../orm/session/session-factory";
import { LongType } from "../orm/types/standard";
import type { Type } from "../orm/types/type";
import { inspect } from "../orm/values/inspect";
import { classOf } from "../orm/values/java-class";
import { reachable } from "../orm/values/structure";
import { TimeZone } from "../orm/values/time-zone";

/** The column and the surroundings of an experiment. */
export interface ExperimentOptions extends ColumnSize {
  /** Names and sizes for the columns, one by one. */
  columns?: (string | ColumnOptions)[];
  /** The default time zone meanwhile, such as `"Asia/Tokyo"` or `"+09:00"`. */
  timeZone?: string | TimeZone;
  /** Another default time zone while loading, as on another server. */
  readTimeZone?: string | TimeZone;
  /** Supplies overrides and entities. It is not changed. */
  configuration?: Configuration;
}

class Sample {
  id = 0n;
  value: unknown = null;
}

let tableCount = 0;

export function restartTableNumbers(): void {
  tableCount = 0;
}

/** A table with one property of the type under test, behind a real session factory. */
export class Rig {
  readonly type: Type;
  readonly mapping: BasicValue;
  readonly factory: SessionFactory;
  readonly table: string;
  readonly writeZone: TimeZone;
  readonly readZone: TimeZone;

  /** Without a name, the table is numbered so that the report can show several. */
  constructor(
    reference: TypeReference,
    options: ExperimentOptions,
    table = `sample_${++tableCount}`,
  ) {
    expectOptions(
      options,
      ["columns", "timeZone", "readTimeZone", "configuration", ...SIZE_OPTIONS],
      "The experiment",
    );
    const { configuration = new Configuration(), timeZone, readTimeZone, ...column } = options;
    this.writeZone = zoneOf(timeZone) ?? TimeZone.getDefault();
    this.readZone = zoneOf(readTimeZone) ?? this.writeZone;
    this.type = resolveType(configuration.registry, reference, "the value");
    this.table = table;
    this.factory = configuration
      .copy()
      .addEntity(Sample, {
        name: "RoundTrip",
        table,
        id: { name: "id", type: LongType.INSTANCE },
        properties: { value: { ...column, type: this.type } },
      })
      .buildSessionFactory();
    this.mapping = this.factory.entityOfClass(Sample).properties[0].value as BasicValue;
  }

  /** Saves, flushes and clears. Returns the calls that bound the value, even when they ended in an error. */
  save(session: Session, id: bigint, value: unknown): { parameters: Parameter[]; error?: Error } {
    let error: Error | undefined;
    const statements = statementsOf(() => {
      error = attempt(() =>
        inZone(this.writeZone, () => {
          this.#saveEntitiesIn(session, value);
          session.save(Object.assign(new Sample(), { id, value }));
          session.flush();
        }),
      ).error;
    });
    session.clear();
    const insert = statements.find(({ sql }) => sql.startsWith(`insert into ${this.table} `));
    return { parameters: insert?.parameters.slice(0, -1) ?? [], error };
  }

  // The object type refers to an entity, which needs a row first.
  #saveEntitiesIn(session: Session, value: unknown): void {
    if (this.factory.entities.size === 1) return;
    for (const part of reachable(value).keys())
      if (this.factory.entities.has(classOf(part))) session.saveOrUpdate(part);
  }

  load(session: Session, id: bigint): unknown {
    return inZone(this.readZone, () => session.get(Sample, id)!.value);
  }

  get columnList(): string[] {
    return this.mapping.written.map(({ name }) => quote(name));
  }

  /** What SQLite holds, by id. */
  storedCells(): Map<Cell, Cell[]> {
    const [{ rows }] = this.factory.connection.run(
      `select id, ${this.columnList.join()} from ${this.table}`,
    );
    return new Map(rows.map(([id, ...cells]) => [id, cells]));
  }
}

export function statementsOf(work: () => void): StatementEvent[] {
  return ormEvents.capture(work).filter((event) => event.kind === "statement");
}

export function attempt<T>(work: () => T): { value?: T; error?: Error } {
  try {
    return { value: work() };
  } catch (thrown) {
    return { error: thrown instanceof Error ? thrown : new Error(inspect(thrown)) };
  }
}

export function expectArray(values: unknown, user: string): void {
  if (!Array.isArray(values))
    throw javaError(
      "IllegalArgumentException",
      `${user} takes an array of values after the type, but got ${inspect(values)}.`,
    );
}

export function inZone<T>(zone: TimeZone, work: () => T): T {
  const before = TimeZone.getDefault();
  TimeZone.setDefault(zone);
  try {
    return work();
  } finally {
    TimeZone.setDefault(before);
  }
}

function zoneOf(id: string | TimeZone | undefined): TimeZone | undefined {
  if (id === undefined || id instanceof TimeZone) return id;
  const zone = TimeZone.getTimeZone(/^[+-]/.test(id) ? `GMT${id}` : id);
  if (zone.getID() !== "GMT" || id === "GMT") return zone;
  throw javaError(
    "IllegalArgumentException",
    `${inspect(id)} is not a time zone, such as "Asia/Tokyo" or "+09:00".`,
  );
}
