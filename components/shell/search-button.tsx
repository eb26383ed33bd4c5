"use client";

import { useEffect, useState, type ReactNode } from "react";
import { QuickSearch } from "../catalog/quick-search";
import { Button } from "../ui/controls";
import { Dialog } from "../ui/dialog";

/** Opens search with a click, "/" or Ctrl/Cmd+K. A page with a search box of its own uses that. */
export function SearchButton(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);

  function open(): void {
    const box = document.querySelector<HTMLInputElement>("input[type=search]");
    box?.focus();
    box?.select();
    if (!box) {
      setIsOpen(true);
    }
  }

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isTyping = (event.target as Element).closest("input, textarea, select, .monaco-editor");
      const hasModifier = event.ctrlKey || event.metaKey;
      if (hasModifier ? event.key !== "k" || event.shiftKey : event.key !== "/" || isTyping) {
        return;
      }
      event.preventDefault();
      event.stopPropagation();
      open();
    }
    // Capturing, because Monaco would take Ctrl+K for the start of a chord.
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);

  return (
    <>
      <Button
        className="flex items-center gap-6 text-muted"
        aria-keyshortcuts="/ Control+K Meta+K"
        onClick={open}
      >
        Search{" "}
        <kbd aria-hidden="true" className="rounded-sm border px-1 text-xs max-lg:hidden">
          /
        </kbd>
      </Button>
      {isOpen && (
        <Dialog title="Search" onClose={() => setIsOpen(false)}>
          {/* A result on this same page changes only the fragment. */}
          <div
            onClick={({ target }) =>
              (target as Element).closest("a") && setTimeout(setIsOpen, 0, false)
            }
          >
            <QuickSearch />
          </div>
        </Dialog>
      )}
    </>
  );
}
