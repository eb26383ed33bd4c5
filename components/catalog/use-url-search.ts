import { useSyncExternalStore } from "react";

const listeners = new Set<() => void>();
// Changing the URL is slow, and Safari limits how often it may be done, so it follows the typing.
const URL_DELAY = 300;
let pendingWrite: ReturnType<typeof setTimeout> | undefined;
let typed: string | undefined;

function subscribe(onChange: () => void): () => void {
  const onPop = (): void => {
    typed = pendingWrite = undefined;
    onChange();
  };
  listeners.add(onChange);
  addEventListener("popstate", onPop);
  // Before a link is followed, so that Back returns to the whole query.
  addEventListener("click", writeUrl, true);
  return () => {
    listeners.delete(onChange);
    removeEventListener("popstate", onPop);
    removeEventListener("click", writeUrl, true);
  };
}

/** Changes parameters. With `isNewStep`, Back returns to how they were. */
function setParameters(changes: Record<string, string>, isNewStep: boolean): void {
  if (isNewStep) {
    writeUrl();
  }
  clearTimeout(pendingWrite);
  const parameters = new URLSearchParams(typed ?? location.search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) {
      parameters.set(name, value);
    } else {
      parameters.delete(name);
    }
  }
  typed = parameters.size > 0 ? `?${parameters}` : "";
  for (const listener of listeners) {
    listener();
  }
  if (isNewStep) {
    history.pushState(history.state, "", location.pathname + typed);
  } else {
    pendingWrite = setTimeout(writeUrl, URL_DELAY);
  }
}

function writeUrl(): void {
  if (pendingWrite === undefined) {
    return;
  }
  clearTimeout(pendingWrite);
  pendingWrite = undefined;
  history.replaceState(history.state, "", location.pathname + typed);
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
