import { readFile } from "node:fs/promises";
import { loadPostgresql } from "../databases/postgresql";
import { POSTGRESQL_FILES } from "../databases/postgresql/instance";
import { loadSqlite } from "../databases/sqlite";
import { loadingOnce } from "../jdbc/databases";

async function bytesOf(path: string): Promise<ArrayBuffer> {
  return new Uint8Array(await readFile(new URL(path, import.meta.url))).buffer;
}

/** The build puts SQLite beside the bundles. PostgreSQL's files are large, so they are the site's own. */
export const loadBundledDatabase = loadingOnce({
  sqlite: async () => loadSqlite(await bytesOf("sqlite.wasm")),
  async postgresql() {
    const folder = `../out/assets/${process.env.POSTGRESQL_FOLDER}`;
    const files = POSTGRESQL_FILES.map(async (name) => [
      name,
      await bytesOf(`${folder}/${name}.gzip`),
    ]);
    return loadPostgresql(
      await import("@electric-sql/pglite"),
      Object.fromEntries(await Promise.all(files)),
    );
  },
});
