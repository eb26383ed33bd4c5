// PostgreSQL's files. The cluster is made here, because initdb would take a visitor seconds and much memory.
import * as library from "@electric-sql/pglite";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { loadPostgresql } from "../../lib/databases/postgresql";
import {
  POSTGRESQL_FILES,
  startParameters,
  type PostgresqlFiles,
} from "../../lib/databases/postgresql/instance";
import { loadSqlite } from "../../lib/databases/sqlite";
import { loadingOnce } from "../../lib/jdbc/databases";
import { writeWhole } from "./files";

const PACKAGE = "node_modules/@electric-sql/pglite";

async function makeCluster(): Promise<Uint8Array> {
  const pglite = await library.PGlite.create({
    initDbStartParams: ["--wal-segsize=1"],
    startParams: startParameters(library),
  });
  for (const sql of [
    "update pg_database set datistemplate = false",
    "drop database template0",
    "drop database template1",
    "checkpoint",
  ]) {
    await pglite.exec(sql);
  }
  const { rows } = await pglite.query<{ name: string }>(
    "select name from pg_ls_waldir(), pg_control_checkpoint() where name not between redo_wal_file and pg_walfile_name(pg_current_wal_insert_lsn())",
  );
  for (const { name } of rows) {
    pglite.Module.FS.unlink(`${library.PGlite.paths.PGDATA}/pg_wal/${name}`);
  }
  const tar = await pglite.dumpDataDir("none", false);
  await pglite.close();
  return new Uint8Array(await tar.arrayBuffer());
}

const SOURCES: Record<keyof PostgresqlFiles, () => Promise<Uint8Array>> = {
  "engine.wasm": () => readFile(`${PACKAGE}/dist/pglite.wasm`),
  "support.data": () => readFile(`${PACKAGE}/dist/pglite.data`),
  "cluster.tar": makeCluster,
};

/** Kept between builds, until PGlite or this file changes. */
export async function postgresqlFiles(): Promise<PostgresqlFiles> {
  const inputs = await Promise.all([
    readFile(`${PACKAGE}/package.json`),
    readFile("scripts/build/postgresql.ts"),
  ]);
  const folder = `node_modules/.cache/typecase/${createHash("sha256").update(inputs.join()).digest("hex").slice(0, 12)}`;
  const files = POSTGRESQL_FILES.map(async (name) => {
    const path = `${folder}/${name}`;
    if (!existsSync(path)) {
      await writeWhole(path, await promisify(gzip)(await SOURCES[name](), { level: 9 }));
    }
    return [name, new Uint8Array(await readFile(path)).buffer];
  });
  return Object.fromEntries(await Promise.all(files));
}

/** Both databases, for the build and the tests. */
export const loadDatabase = loadingOnce({
  sqlite: () => loadSqlite(),
  postgresql: async () => loadPostgresql(library, await postgresqlFiles()),
});
