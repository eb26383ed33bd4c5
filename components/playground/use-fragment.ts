import { useSyncExternalStore } from "react";

function subscribe(onChange: () => void): () => void {
  addEventListener("hashchange", onChange);
  return () => removeEventListener("hashchange", onChange);
}

/** The URL's fragment, with its "#". */
export function useFragment(): string {
  return useSyncExternalStore(
    subscribe,
    () => location.hash,
    () => "",
  );
}

/** Without scrolling, and without a step in the history. */
export function replaceFragment(fragment: string): void {
  history.replaceState(history.state, "", location.pathname + location.search + fragment);
  dispatchEvent(new HashChangeEvent("hashchange"));
}
