import { IllegalArgumentException } from "../java/errors";
import { inspect } from "../java/inspect";
import { forgetScriptClasses } from "../java/java-class";
import { sendNotesTo } from "../java/notes";
import { TimeZone } from "../java/time-zone";
import { isDatabaseName, type DatabaseName, type LoadDatabase } from "../jdbc/databases";
import type { Database } from "../jdbc/driver";
import { EventBus } from "./event-bus";
import { Note } from "./events";

/** All that the calls of one run share. A script names none of it, so there is one current environment. */
export class Environment {
  readonly events = new EventBus();
  /** The database that `useDatabase` is still loading. */
  pendingDatabase: DatabaseName | undefined;
  #tableCount = 0;

  /** New session factories are built on `database`. */
  constructor(
    public database: Database,
    readonly loadDatabase: LoadDatabase,
  ) {}

  /** Numbers the tables of experiments, so that a report can show several. */
  nextTableNumber(): number {
    this.#tableCount++;
    return this.#tableCount;
  }
}

let current: Environment | undefined;

/** Starts afresh, as a new JVM would: in UTC, and knowing no class of a script. */
export function startEnvironment(database: Database, loadDatabase: LoadDatabase): Environment {
  TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
  forgetScriptClasses();
  current = new Environment(database, loadDatabase);
  sendNotesTo((text) => environment().events.emit(new Note(text)));
  return current;
}

export function environment(): Environment {
  if (!current) {
    throw new Error("No database is loaded: call startEnvironment first.");
  }
  return current;
}

/**
 * Chooses the database for the session factories and experiments that follow. It wins over the
 * playground's switch and the command's `--database`.
 * @example
 * await useDatabase("postgresql");
 * roundTrip("big_decimal", [new BigDecimal("0.125")]); // comes back as 0.13
 */
export async function useDatabase(name: DatabaseName): Promise<void> {
  if (!isDatabaseName(name)) {
    throw new IllegalArgumentException(
      `useDatabase takes "sqlite" or "postgresql", but got ${inspect(name)}.`,
    );
  }
  const chosenIn = environment();
  chosenIn.pendingDatabase = name;
  try {
    chosenIn.database = await chosenIn.loadDatabase(name);
  } finally {
    chosenIn.pendingDatabase = undefined;
  }
}
