import { Slot, type Problem } from "./storage";

const listeners = new Set<() => void>();

// A record for each exercise, so that two tabs never write over each other's progress.
function slotOf(slug: string): Slot<{ solved: boolean }> {
  return new Slot(`typecase:progress:${slug}`, ({ solved }) => typeof solved === "boolean");
}

export function isExerciseSolved(slug: string): boolean {
  return slotOf(slug).read().value?.solved ?? false;
}

export function setExerciseSolved(slug: string, solved: boolean): Problem | undefined {
  const problem = slotOf(slug).write(solved ? { solved } : null);
  for (const listener of listeners) {
    listener();
  }
  return problem;
}

export function watchProgress(onChange: () => void): () => void {
  listeners.add(onChange);
  addEventListener("storage", onChange);
  return () => {
    listeners.delete(onChange);
    removeEventListener("storage", onChange);
  };
}
