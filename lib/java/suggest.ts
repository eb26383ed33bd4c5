import { distance } from "fastest-levenshtein";

/** Beyond this, a long name is another name and no misspelling. */
const MOST_EDITS = 6;

/** A sentence that offers the nearest candidate, or "" when none is near. */
export function suggest(name: string, candidates: Iterable<string>): string {
  let nearest: string | undefined;
  let least = Math.min(MOST_EDITS, Math.max(2, Math.floor(name.length / 2))) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least) {
      [nearest, least] = [candidate, edits];
    }
  }
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}

/** As `suggest`, but lists the candidates when none is near. */
export function suggestOrList(name: string, candidates: readonly string[]): string {
  const choices = candidates.length ? ` The choices are: ${candidates.join(", ")}.` : "";
  return suggest(name, candidates) || choices;
}
