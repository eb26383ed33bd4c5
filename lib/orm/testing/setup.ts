import fc from "fast-check";
import { startOn } from "../../runner/testing/run";

fc.configureGlobal({ seed: 3610, numRuns: 100 });
await startOn("sqlite");
