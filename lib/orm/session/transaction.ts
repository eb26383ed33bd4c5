import { TransactionException } from "../errors";
import { flush } from "./flush";
import type { UnitOfWork } from "./unit-of-work";

/** A session's transaction. A rollback undoes the database's changes, not the objects'. */
export class Transaction {
  readonly #work: UnitOfWork;

  /** @internal */
  constructor(work: UnitOfWork) {
    this.#work = work;
  }

  /** True from `beginTransaction` until the commit or the rollback. */
  isActive(): boolean {
    return this.#work.isInTransaction;
  }

  /** Flushes, then commits. When the flush throws, it rolls back. */
  commit(): void {
    if (!this.isActive()) {
      throw new TransactionException(
        "There is no transaction to commit: call beginTransaction first.",
      );
    }
    try {
      flush(this.#work);
      this.#work.endTransaction("commit");
    } finally {
      this.rollback();
    }
  }

  /** Undoes the writes that were sent. Does nothing when no transaction is active. */
  rollback(): void {
    this.#work.endTransaction("rollback");
  }
}
