"use client";

import { useEffect, useState, type ReactNode } from "react";
import { Button } from "../ui/controls";
import { afterLoad } from "../ui/idle";
import {
  canWorkOffline,
  keepOffline,
  reloadOnNewRelease,
  switchToNewRelease,
  wantsToSaveData,
  type OfflineState,
} from "./offline";

// Long enough for the page to fetch its own editor and database first.
const HEAD_START = 3000;

export function OfflineStatus(): ReactNode {
  const [state, setState] = useState<OfflineState>("unknown");
  const save = (): void => void keepOffline(setState);

  useEffect(() => {
    if (!canWorkOffline()) {
      return;
    }
    const isKept = navigator.serviceWorker.controller !== null;
    const start = (): void =>
      !isKept && wantsToSaveData() ? setState("offered") : void keepOffline(setState);
    const stops = [afterLoad(start, isKept ? 0 : HEAD_START), reloadOnNewRelease()];
    return () => stops.forEach((stop) => stop());
  }, []);

  return (
    <span className="min-w-0 flex-1 text-right text-xs text-muted" aria-live="polite">
      {state === "offered" && (
        <Button isSmall className="whitespace-normal!" onClick={save}>
          Save for offline
        </Button>
      )}
      {state === "saving" && "Saving for offline…"}
      {state === "failed" && (
        <Button isSmall className="whitespace-normal!" onClick={save}>
          Not saved for offline: retry
        </Button>
      )}
      {state === "ready" && "Ready offline"}
      {state === "outdated" && (
        <Button isSmall className="whitespace-normal!" onClick={() => void switchToNewRelease()}>
          Update to the new release
        </Button>
      )}
    </span>
  );
}
