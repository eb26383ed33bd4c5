import type { Example } from "@/lib/catalog/site-content";
import type { Focus } from "@/lib/content/focus";

const IMPORT = /^import\b[^;]*;\n/;

/** Where an example's set-up and marked lines are, once its text has been edited. */
export function focusOf(source: string, example: Pick<Example, "source" | "focus">): Focus {
  if (source === example.source) {
    return example.focus;
  }
  return { setUpLines: setUpLinesOf(source, example), marked: markedLinesOf(source, example) };
}

/** The set-up stays folded while it is as it was published, whatever has been added to the import. */
function setUpLinesOf(source: string, example: Pick<Example, "source" | "focus">): number {
  const { setUpLines } = example.focus;
  const ownImport = IMPORT.exec(source)?.[0];
  const setUp = example.source.split("\n", setUpLines).join("\n").replace(IMPORT, "") + "\n";
  if (setUpLines === 0 || !ownImport || !source.startsWith(setUp, ownImport.length)) {
    return 0;
  }
  return (ownImport + setUp).split("\n").length - 1;
}

/** A line keeps its mark while its text is the same, at its old distance from the start or from the end. */
function markedLinesOf(source: string, example: Pick<Example, "source" | "focus">): number[] {
  const before = example.source.split("\n");
  const now = source.split("\n");
  const growth = now.length - before.length;
  return example.focus.marked.flatMap((line) => {
    const text = before[line - 1];
    const found = [line, line + growth].find((candidate) => now[candidate - 1] === text);
    return found === undefined ? [] : [found];
  });
}
