"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { storeTheme, type Theme } from "@/lib/workspace/theme";
import { Icon } from "../ui/icon";
import { pageTheme, setPageTheme, watchPageTheme } from "./page-theme";

const CHOICES: { theme: Theme; label: string; path: string }[] = [
  {
    theme: "light",
    label: "Light",
    path: "M8 5a3 3 0 100 6 3 3 0 000-6zM8 1v1.5M8 13.5V15M1 8h1.5M13.5 8H15M3 3l1 1M12 12l1 1M3 13l1-1M12 4l1-1",
  },
  { theme: "dark", label: "Dark", path: "M13.5 9.5A6 6 0 016.5 2.5a6 6 0 107 7z" },
  { theme: "system", label: "System", path: "M2 3h12v8H2zM5.5 14h5M8 11v3" },
];

export function ThemeSwitch(): ReactNode {
  const current = useSyncExternalStore(watchPageTheme, pageTheme, () => undefined);

  function choose(theme: Theme): void {
    setPageTheme(theme);
    storeTheme(theme);
  }

  return (
    <div
      role="radiogroup"
      aria-label="Colour scheme"
      className="flex rounded-md border bg-surface p-px noscript:hidden"
    >
      {CHOICES.map(({ theme, label, path }) => (
        <label
          key={theme}
          title={label}
          className="relative grid size-6 place-items-center rounded-sm text-muted outline-accent hover:text-ink has-checked:bg-accent-wash has-checked:text-accent has-focus-visible:outline-2 handheld:size-7"
        >
          <input
            type="radio"
            name="theme"
            aria-label={label}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
            checked={theme === current}
            onChange={() => choose(theme)}
          />
          <Icon path={path} className="pointer-events-none size-3.5" />
        </label>
      ))}
    </div>
  );
}
