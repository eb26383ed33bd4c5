import { useId, type ReactNode } from "react";
import { DATABASE_NAMES, DATABASE_TITLES, type DatabaseName } from "@/lib/jdbc/databases";

interface DatabaseSwitchProps {
  readonly database: DatabaseName;
  /** The script calls useDatabase, so the switch only shows its choice. */
  readonly isFixed: boolean;
  onChange(database: DatabaseName): void;
}

export function DatabaseSwitch({ database, isFixed, onChange }: DatabaseSwitchProps): ReactNode {
  const group = useId();
  return (
    <div
      role="radiogroup"
      aria-label="Database"
      title={isFixed ? "This script chooses its database, with useDatabase" : undefined}
      className="flex rounded-md bg-sunken p-0.5 text-xs noscript:hidden"
    >
      {DATABASE_NAMES.map((name) => (
        <label
          key={name}
          className="relative flex min-h-6 items-center rounded-sm px-2 text-muted outline-accent has-checked:bg-surface has-checked:font-semibold has-checked:text-ink has-checked:shadow-[0_0_0_1px_var(--color-line)] has-focus-visible:outline-2 has-disabled:opacity-60 handheld:min-h-7"
        >
          <input
            type="radio"
            name={group}
            className="absolute inset-0 size-full cursor-pointer opacity-0 disabled:cursor-not-allowed"
            checked={name === database}
            disabled={isFixed && name !== database}
            onChange={() => onChange(name)}
          />
          {DATABASE_TITLES[name]}
        </label>
      ))}
    </div>
  );
}
