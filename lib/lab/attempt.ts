import { inspect } from "../java/inspect";
import { environment } from "../orm/environment";
import { StatementSent } from "../orm/events";

/** What `work` returned, or else what it threw. */
export function attempt<T>(work: () => T): { value?: T; error?: Error } {
  try {
    return { value: work() };
  } catch (thrown) {
    return { error: thrown instanceof Error ? thrown : new Error(inspect(thrown)) };
  }
}

export function statementsOf(work: () => void): StatementSent[] {
  return environment().events.capture(StatementSent, work);
}
