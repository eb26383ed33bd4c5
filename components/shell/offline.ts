import { href } from "../href";

export type OfflineState = "unknown" | "offered" | "saving" | "failed" | "ready" | "outdated";

export function canWorkOffline(): boolean {
  try {
    return process.env.NODE_ENV === "production" && navigator.serviceWorker !== undefined;
  } catch {
    // Reading the property throws where storage is blocked.
    return false;
  }
}

export function wantsToSaveData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
}

/** Registers the worker that keeps the site, or checks it for a new release, and reports how that goes. */
export async function keepOffline(report: (state: OfflineState) => void): Promise<void> {
  const registration = await navigator.serviceWorker
    .register(href("/sw.js"))
    .catch(() => navigator.serviceWorker.getRegistration());
  if (!registration) {
    return report("failed");
  }
  const update = (): void => {
    const { installing, waiting, active } = registration;
    for (const worker of [installing, waiting, active]) {
      worker?.addEventListener("statechange", update);
    }
    if (active?.state === "activated") {
      report(waiting ? "outdated" : "ready");
    } else {
      report(installing || waiting || active ? "saving" : "failed");
    }
  };
  registration.addEventListener("updatefound", update);
  update();
}

export async function switchToNewRelease(): Promise<void> {
  (await navigator.serviceWorker.getRegistration())?.waiting?.postMessage({ type: "SKIP_WAITING" });
}

/** When one tab switches to a new release, the old one's files are gone, so every tab follows. */
export function reloadOnNewRelease(): () => void {
  let hadWorker = navigator.serviceWorker.controller !== null;
  const onChange = (): void => {
    if (hadWorker) {
      location.reload();
    }
    hadWorker = true;
  };
  navigator.serviceWorker.addEventListener("controllerchange", onChange);
  return () => navigator.serviceWorker.removeEventListener("controllerchange", onChange);
}
