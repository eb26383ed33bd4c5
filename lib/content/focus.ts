/** What a reader should see of a script first. */
export interface Focus {
  /** How many lines at the top are set-up, and start folded. */
  readonly setUpLines: number;
  /** The numbers of the lines that matter. */
  readonly marked: readonly number[];
}

export const NO_FOCUS: Focus = { setUpLines: 0, marked: [] };

const FOLD = "// @fold";
const MARK = "// @mark";
const EXPERIMENT = /^(const .* = )?(roundTrip|readStored|checkType)\(/;

/**
 * Takes the markers out of a script. `// @fold` ends the set-up, and `// @mark` marks the statement
 * below it. Without them, an import of several lines is the set-up and the experiments are marked.
 */
export function readFocus(text: string): { source: string; focus: Focus } {
  const lines: string[] = [];
  const starts: number[] = [];
  let setUpLines: number | undefined;
  for (const line of text.split("\n")) {
    if (line.trim() === FOLD) {
      setUpLines = lines.length;
    } else if (line.trim() === MARK) {
      starts.push(lines.length);
    } else {
      lines.push(line);
    }
  }
  const experiments = lines.flatMap((line, i) => (EXPERIMENT.test(line) ? [i] : []));
  const marked = (starts.length > 0 ? starts : experiments).flatMap((start) =>
    statementAt(lines, start),
  );
  return {
    source: lines.join("\n"),
    focus: { setUpLines: setUpLines ?? longImportLines(lines), marked },
  };
}

function longImportLines(lines: readonly string[]): number {
  // The import, and the empty line after it.
  return lines[0] === "import {" ? lines.indexOf("") + 1 : 0;
}

/** The numbers of a statement's lines, with the comments above it. Prettier's indents show where it ends. */
function statementAt(lines: readonly string[], start: number): number[] {
  const indentOf = (line: string): number => line.search(/\S/);
  const indent = indentOf(lines[start]);
  const continues = (line = ""): boolean =>
    indentOf(line) > indent || (indentOf(line) === indent && /^\s*[)\]}`]/.test(line));
  let last = start;
  while (lines[last].trim().startsWith("//") && lines[last + 1]) {
    last++;
  }
  while (continues(lines[last + 1])) {
    last++;
  }
  return Array.from({ length: last - start + 1 }, (_, i) => start + i + 1);
}
