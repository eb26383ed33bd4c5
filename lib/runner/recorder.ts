import { StoredRowsRead, TripsMade, TypeChecked } from "../lab/events";
import { ConnectionOpened, type Connection } from "../orm/connection";
import type { EventBus } from "../orm/event-bus";
import { Note, StatementSent, TransactionEnded, type TransactionId } from "../orm/events";
import { checkEntry, readEntry, statementEntry, tripEntry, warningsOf } from "./entries";
import { clip, MAX_ENTRIES, MAX_REPORT_CHARACTERS } from "./limits";
import { applyStep, emptyReport, type Entry, type ListName, type Step } from "./report";

const LATE_WARNINGS = 20;

/** Folds the events of a run into a report, within the limits. */
export class Recorder {
  readonly report = emptyReport();
  /** The compiled script, in which a type's methods are looked up. */
  script = "";
  readonly connections: Connection[] = [];
  readonly #omitted = new Map<ListName, number>();
  /** The transactions that have a statement in the log, numbered from 1. */
  readonly #transactions = new Map<TransactionId, number>();
  #characters = 0;

  constructor(private readonly onStep?: (step: Step) => void) {}

  /** Returns the function that stops listening. */
  listen(events: EventBus): () => void {
    const stops = [
      events.on(StatementSent, (event) => this.#addStatement(event)),
      events.on(TransactionEnded, ({ transaction, outcome }) => {
        const number = this.#transactions.get(transaction);
        if (number !== undefined) {
          this.add("transactions", () => ({ number, outcome }));
        }
      }),
      events.on(Note, ({ text }) => this.note(text)),
      events.on(ConnectionOpened, ({ connection }) => {
        connection.keepOpen();
        this.connections.push(connection);
      }),
      events.on(TripsMade, (event) => this.add("trips", () => tripEntry(event))),
      events.on(StoredRowsRead, (event) => this.add("reads", () => readEntry(event))),
      events.on(TypeChecked, (event) => this.#addCheck(event)),
    ];
    return () => stops.forEach((stop) => stop());
  }

  note(text: string): void {
    if (!this.report.notes.includes(clip(text))) {
      this.add("notes", () => clip(text));
    }
  }

  /** `describe` is not called for an entry that is only counted. */
  add<Name extends ListName>(
    list: Name,
    describe: () => Entry<Name>,
    limit: number = MAX_ENTRIES[list],
  ): void {
    // An exercise must never look solved because a failed check found no room.
    const isFull = this.#characters > MAX_REPORT_CHARACTERS && list !== "grades";
    if (this.report[list].length < limit && !isFull) {
      const entry = describe();
      this.#characters += JSON.stringify(entry).length;
      return this.#apply({ kind: "entry", list, entry } as Step);
    }
    const count = (this.#omitted.get(list) ?? 0) + 1;
    this.#omitted.set(list, count);
    // Now and then, for a run that never reaches finish().
    if (Number.isInteger(Math.log2(count))) {
      this.#apply({ kind: "omitted", list, count });
    }
  }

  finish(): void {
    for (const [list, count] of this.#omitted) {
      this.#apply({ kind: "omitted", list, count });
    }
  }

  #addStatement(event: StatementSent): void {
    const { length } = this.report.statements;
    const limit = MAX_ENTRIES.statements;
    const isLateWarning =
      length >= limit && length < limit + LATE_WARNINGS && warningsOf(event).length > 0;
    const describe = (): Entry<"statements"> =>
      statementEntry(event, this.#numberOf(event.origin.transaction));
    this.add("statements", describe, isLateWarning ? Infinity : limit);
  }

  /** A type that fails gets room even after many that passed. */
  #addCheck(event: TypeChecked): void {
    const hasFailure = event.outcomes.some(({ finding }) => !finding.passed);
    const limit = MAX_ENTRIES.checks + (hasFailure ? LATE_WARNINGS : 0);
    this.add("checks", () => checkEntry(event, this.script), limit);
  }

  #numberOf(transaction: TransactionId | undefined): number | null {
    if (transaction === undefined) {
      return null;
    }
    const number = this.#transactions.get(transaction) ?? this.#transactions.size + 1;
    this.#transactions.set(transaction, number);
    return number;
  }

  #apply(step: Step): void {
    applyStep(this.report, step);
    this.onStep?.(step);
  }
}
