"use client";

import { useState, type ReactNode } from "react";
import { Button } from "./controls";

const COPY = "Copy";

export function CopyButton({
  text,
  label,
  children = COPY,
}: {
  text: string;
  label: string;
  children?: ReactNode;
}): ReactNode {
  const [outcome, setOutcome] = useState("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      setOutcome("Not copied: select the text instead");
    }
    setTimeout(() => setOutcome(""), 2000);
  }

  return (
    <span className="relative inline-flex">
      <Button
        isSmall
        aria-label={label}
        title={label}
        className={children === COPY ? undefined : "text-sm print:inline"}
        onClick={copy}
      >
        {children}
      </Button>
      <span
        aria-live="polite"
        className="absolute right-0 bottom-full z-10 mb-1 rounded-sm bg-ink text-xs whitespace-nowrap text-page not-empty:px-2 not-empty:py-0.5"
      >
        {outcome}
      </span>
    </span>
  );
}
