import { useEffect, useState } from "react";
import { flushSync } from "react-dom";
import { useMedia } from "./use-media";

/** True while the page is laid out for paper. */
export function usePrinting(): boolean {
  const isPrintMedia = useMedia("print");
  const [isBetweenEvents, setIsBetweenEvents] = useState(false);
  useEffect(() => {
    // At once, because the browser takes its picture of the page as soon as this event is over.
    const onEvent = ({ type }: Event): void =>
      flushSync(() => setIsBetweenEvents(type === "beforeprint"));
    addEventListener("beforeprint", onEvent);
    addEventListener("afterprint", onEvent);
    return () => {
      removeEventListener("beforeprint", onEvent);
      removeEventListener("afterprint", onEvent);
    };
  }, []);
  return isPrintMedia || isBetweenEvents;
}
