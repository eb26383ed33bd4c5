// What `import ... from "typecase"` gives in Node: the script API, with SQLite loaded.
import { loadBundledEngine } from "./load-engine";

export * from "../typecase";

await loadBundledEngine();
