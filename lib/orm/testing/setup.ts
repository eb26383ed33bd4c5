import fc from "fast-check";
import { loadEngine } from "../jdbc/engine";

fc.configureGlobal({ seed: 3610, numRuns: 100 });
await loadEngine();
