import { forgetScriptClasses } from "../java/java-class";
import { sendNotesTo } from "../java/notes";
import { TimeZone } from "../java/time-zone";
import type { Database } from "../jdbc/driver";
import { EventBus } from "./event-bus";
import { Note } from "./events";

/** All that the calls of one run share. A script names none of it, so there is one current environment. */
export class Environment {
  readonly events = new EventBus();
  #tableCount = 0;

  /** New session factories are built on `database`. */
  constructor(readonly database: Database) {}

  /** Numbers the tables of experiments, so that a report can show several. */
  nextTableNumber(): number {
    this.#tableCount++;
    return this.#tableCount;
  }
}

let current: Environment | undefined;

/** Starts afresh, as a new JVM would: in UTC, and knowing no class of a script. */
export function startEnvironment(database: Database): Environment {
  TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
  forgetScriptClasses();
  current = new Environment(database);
  sendNotesTo((text) => environment().events.emit(new Note(text)));
  return current;
}

export function environment(): Environment {
  if (!current) {
    throw new Error("No database is loaded: call startEnvironment first.");
  }
  return current;
}
