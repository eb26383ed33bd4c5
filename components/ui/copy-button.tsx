"use client";

import { useState, type ReactNode } from "react";

export function CopyButton({
  text,
  label,
  children = "Copy",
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
    <span className="copy">
      <button type="button" aria-label={label} title={label} onClick={copy}>
        {children}
      </button>
      <span aria-live="polite">{outcome}</span>
    </span>
  );
}
