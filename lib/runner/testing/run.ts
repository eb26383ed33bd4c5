import { environment } from "../../orm/environment";
import { runScript } from "../run";

/** Runs a script on the database that the tests have loaded. */
export const runOnSqlite = (source, options?) => runScript(environment().database, source, options);
