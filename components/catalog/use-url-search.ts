import { useSyncExternalStore } from "react";

const listeners = new Set<() => void>();
// Ahead of the URL where a browser limits how often the history may change.
let typed: string | undefined;

function subscribe(onChange: () => void): () => void {
  const onPop = (): void => {
    typed = undefined;
    onChange();
  };
  listeners.add(onChange);
  addEventListener("popstate", onPop);
  return () => {
    listeners.delete(onChange);
    removeEventListener("popstate", onPop);
  };
}

/** Changes parameters. With `isNewStep`, Back returns to how they were. */
function setParameters(changes: Record<string, string>, isNewStep: boolean): void {
  const parameters = new URLSearchParams(typed ?? location.search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) parameters.set(name, value);
    else parameters.delete(name);
  }
  typed = parameters.size > 0 ? `?${parameters}` : "";
  try {
    history[isNewStep ? "pushState" : "replaceState"](history.state, "", location.pathname + typed);
  } catch {
    // Safari allows 100 changes in a short while. The search goes on without the URL.
  }
  for (const listener of listeners) listener();
}

export function useUrlSearch(): [URLSearchParams, typeof setParameters] {
  return [
    new URLSearchParams(
      useSyncExternalStore(
        subscribe,
        () => typed ?? location.search,
        () => "",
      ),
    ),
    setParameters,
  ];
}
