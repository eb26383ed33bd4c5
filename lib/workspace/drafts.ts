import { Slot } from "./storage";

export interface Draft {
  /** Null while the example is as it was published. */
  readonly source: string | null;
  /** What Reset or an opened file replaced, until the next edit. */
  readonly replaced: string | null;
  /** A run of this text started and did not end, so it may hang or crash the tab again. */
  readonly unfinished: boolean;
}

export const NO_DRAFT: Draft = { source: null, replaced: null, unfinished: false };

const isTextOrNull = (value: unknown): boolean => value === null || typeof value === "string";

export function draftSlot(exampleId: string): Slot<Draft> {
  return new Slot(
    `typecase:draft:${exampleId}`,
    ({ source, replaced, unfinished }) =>
      isTextOrNull(source) && isTextOrNull(replaced) && typeof unfinished === "boolean",
  );
}

/** Leaves alone a draft that has moved on since the run started, here or in another tab. */
export function markRun(slot: Slot<Draft>, source: string, unfinished: boolean): void {
  const { value } = slot.read();
  if (value?.source === source) {
    slot.write({ ...value, unfinished });
  }
}
