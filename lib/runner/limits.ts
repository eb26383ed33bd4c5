export const MAX_SCRIPT_BYTES = 1024 * 1024;
export const MAX_RUN_SECONDS = 5;
export const MAX_DATABASE_BYTES = 64 * 1024 * 1024;

/** How many entries of each kind a report holds. It counts the rest. */
export const MAX_ENTRIES = {
  console: 500,
  statements: 300,
  // One for each statement that the log can hold, its late warnings included.
  transactions: 320,
  trips: 20,
  reads: 20,
  checks: 20,
  notes: 20,
  tables: 30,
  grades: 50,
};
/** Rows of a round trip, a table or a query; also parameters of a statement. */
export const MAX_ROWS = 100;
export const MAX_TEXT = 10_000;
export const MAX_REPORT_CHARACTERS = 2_000_000;

export const SCRIPT_TOO_LARGE = "The script is larger than the limit of 1 MB.";

export function isTooLarge(source: string): boolean {
  return (
    source.length > MAX_SCRIPT_BYTES / 3 &&
    new TextEncoder().encode(source).length > MAX_SCRIPT_BYTES
  );
}

export function clip(text: string): string {
  return text.length > MAX_TEXT
    ? `${text.slice(0, MAX_TEXT)}… and ${text.length - MAX_TEXT} more characters`
    : text;
}
