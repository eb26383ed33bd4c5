import { loadDatabase } from "../../../scripts/build/postgresql";
import { startEnvironment } from "../../orm/environment";
import { runScript } from "../run";

export const runOnSqlite = (source, options?) => runScript(loadDatabase, source, options);
export const runOnPostgresql = (source, options?) =>
  runScript(loadDatabase, source, { ...options, database: "postgresql" });

/** Makes a fresh database the one that the tests which follow work on. */
export async function startOn(name) {
  const database = await loadDatabase(name);
  await database.reset();
  startEnvironment(database, loadDatabase);
}
