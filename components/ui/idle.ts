/** Calls back once the page has loaded and been painted. Returns the function that cancels it. */
export function afterLoad(callback: () => void, delay = 0): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const start = (): void => {
    timer = setTimeout(callback, delay);
  };
  if (document.readyState === "complete") {
    start();
  } else {
    addEventListener("load", start, { once: true });
  }
  return () => {
    removeEventListener("load", start);
    clearTimeout(timer);
  };
}
