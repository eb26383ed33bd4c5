import { useEffect, useEffectEvent, useState, type RefObject } from "react";
import type { EditorHandle, EditorSettings } from "./monaco/api";
import { loadEditor } from "./monaco/load";

/** Puts Monaco in `host` once it is wanted. Undefined until it is there. */
export function useMonaco(
  host: RefObject<HTMLElement | null>,
  isWanted: boolean,
  settings: () => EditorSettings,
): EditorHandle | "failed" | undefined {
  const [monaco, setMonaco] = useState<EditorHandle | "failed">();
  // The editor outlives a render, so it must call the handlers of the latest one.
  const latest = useEffectEvent(settings);

  useEffect(() => {
    if (!isWanted) {
      return;
    }
    let handle: EditorHandle | undefined;
    let isCancelled = false;
    loadEditor()
      .then(({ createEditor }) => {
        if (!isCancelled) {
          handle = createEditor(host.current!, () => latest());
          setMonaco(handle);
        }
      })
      .catch(() => setMonaco("failed"));
    return () => {
      isCancelled = true;
      if (handle) {
        handle.dispose();
        setMonaco(undefined);
      }
    };
  }, [host, isWanted]);

  return monaco;
}
