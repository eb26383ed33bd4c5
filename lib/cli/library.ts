// What `import ... from "typecase"` gives in Node: the script API, with SQLite loaded.
import { startEnvironment } from "../orm/environment";
import { loadBundledDatabase } from "./bundled-databases";

export * from "../hibernate/3.6";

startEnvironment(await loadBundledDatabase("sqlite"), loadBundledDatabase);
