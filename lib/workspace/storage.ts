export type Problem = "blocked" | "full" | "unreadable";

/** One versioned JSON record in localStorage. It never writes over what it cannot read. */
export class Slot<T extends object> {
  constructor(
    readonly key: string,
    private readonly isValid: (record: Record<string, unknown>) => boolean,
    /** The oldest version that can hold a record. Every version that it can give is read. */
    private readonly versionOf: (record: T) => number = () => 1,
  ) {}

  read(): { value?: T; problem?: Problem } {
    let text: string | null;
    try {
      text = localStorage.getItem(this.key);
    } catch {
      return { problem: "blocked" };
    }
    if (text === null) {
      return {};
    }
    try {
      const { version, ...record } = JSON.parse(text);
      if (this.isValid(record) && version === this.versionOf(record)) {
        return { value: record as T };
      }
    } catch {
      // Damaged, which is handled as a version that is not known.
    }
    return { problem: "unreadable" };
  }

  /** Null removes the record. */
  write(value: T | null): Problem | undefined {
    return (
      this.read().problem ??
      guarded(() =>
        value
          ? localStorage.setItem(
              this.key,
              JSON.stringify({ version: this.versionOf(value), ...value }),
            )
          : localStorage.removeItem(this.key),
      )
    );
  }

  /** Moves an unreadable record to a key of its own, so that the slot can be used again. */
  setAside(): Problem | undefined {
    return guarded(() => {
      localStorage.setItem(
        `${this.key}:unreadable:${Date.now()}`,
        localStorage.getItem(this.key) ?? "",
      );
      localStorage.removeItem(this.key);
    });
  }

  /** Hears changes made in other tabs. Returns the function that stops listening. */
  watch(onChange: () => void): () => void {
    const listener = ({ key }: StorageEvent): void => void (key === this.key && onChange());
    addEventListener("storage", listener);
    return () => removeEventListener("storage", listener);
  }
}

function guarded(write: () => void): Problem | undefined {
  try {
    write();
  } catch (error) {
    return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
  }
}
