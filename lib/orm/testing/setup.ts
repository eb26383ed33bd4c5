import fc from "fast-check";
import { loadSqlite } from "../../databases/sqlite";
import { startEnvironment } from "../environment";

fc.configureGlobal({ seed: 3610, numRuns: 100 });
startEnvironment(await loadSqlite());
