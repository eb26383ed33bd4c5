// What `import ... from "typecase"` gives in Node: the script API, with SQLite loaded.
import { startEnvironment } from "../orm/environment";
import { loadBundledSqlite } from "./bundled-sqlite";

export * from "../hibernate/3.6";

startEnvironment(await loadBundledSqlite());
