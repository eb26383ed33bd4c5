import type { Database } from "../../jdbc/driver";
import { gatherSchemas, PostgresqlCopy } from "./copy";
import { POSTGRESQL_DIALECT } from "./dialect";
import { PostgresqlDriver } from "./driver";
import { prepareInstances, type PgliteLibrary, type PostgresqlFiles } from "./instance";
import { SharedConnection } from "./shared-connection";
import { Snapshot } from "./snapshot";
import { Wire } from "./wire";

/** Run before the snapshot, so that no run pays for loading plpgsql or for reading the catalogs. */
const WARM_UP = `begin;
  do $$ begin end $$;
  create schema warm;
  set search_path = warm;
  create table sample (id int8 primary key, amount numeric(19, 2), name varchar(255), at timestamp);
  insert into sample values (1, 1, 'a', now());
  update sample set amount = 2 where id = 1`;

interface Engine {
  readonly wire: Wire;
  readonly snapshot: Snapshot;
}

/** Starts PostgreSQL. Only this and `reset` have to wait for anything. */
export async function loadPostgresql(
  library: PgliteLibrary,
  files: PostgresqlFiles,
): Promise<Database> {
  const startInstance = await prepareInstances(library, files);

  async function startEngine(): Promise<Engine> {
    const pglite = await startInstance();
    const wire = new Wire(pglite, library.protocol);
    wire.run(WARM_UP);
    const copy = new PostgresqlCopy(wire);
    copy.leftOutOfFile();
    copy.export();
    wire.run("drop schema warm cascade; rollback");
    wire.wasUsed = false;
    return { wire, snapshot: new Snapshot(pglite) };
  }

  let engine = await startEngine();
  let connection = new SharedConnection(engine.wire);

  return Object.freeze<Database>({
    name: "postgresql",
    dialect: POSTGRESQL_DIALECT,
    connect: () => new PostgresqlDriver(connection),
    gather: (drivers) =>
      gatherSchemas(
        engine.wire,
        (drivers as PostgresqlDriver[]).map(({ tenant }) => tenant.schema),
      ),
    open(file) {
      engine.wire.run(new TextDecoder().decode(file));
      return new PostgresqlCopy(engine.wire);
    },
    async reset() {
      const { wire, snapshot } = engine;
      if (wire.isBroken || !snapshot.isRestorable) {
        engine = await startEngine();
      } else if (wire.wasUsed) {
        snapshot.restore();
        wire.wasUsed = false;
        wire.isInTransaction = false;
      }
      connection = new SharedConnection(engine.wire);
    },
  });
}
