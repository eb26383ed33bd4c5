import MiniSearch from "minisearch";
import { NO_FILTERS, type Filters, type Hit, type SearchDocument } from "./document";

const MAX_QUERY = 200;
const FILLER = new Set(
  "a an and as by do for how i in is it my of on or the to what with".split(" "),
);

/** The text without its case, spaces and punctuation. */
const squash = (text: string): string => words(text).join("");
const words = (text: string): string[] =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** "BigDecimalType" is found whole and by its parts, and "big_decimal" also as one word. */
function indexTerms(text: string): string[] {
  const joined = text.match(/[a-z\d]+(?:[_-][a-z\d]+)+/gi)?.map(squash) ?? [];
  const parts =
    text
      .match(/\w*[a-z][A-Z]\w*/g)
      ?.flatMap((word) => words(word.replace(/([a-z])([A-Z])/g, "$1 $2"))) ?? [];
  return [...words(text), ...joined, ...parts];
}

function queryTerms(query: string): string[] {
  const all = words(query);
  const telling = all.filter((word) => !FILLER.has(word));
  return (telling.length > 0 ? telling : all).slice(0, 12);
}

interface Passage {
  readonly label: string;
  readonly text: string;
  readonly squashed: string;
  /** Its words, between spaces. */
  readonly spaced: string;
  readonly kind: "name" | "fact" | "prose";
}

function passagesOf({ names, facts, prose }: SearchDocument): Passage[] {
  const passage = (kind: Passage["kind"], [label, text]: readonly [string, string]): Passage => ({
    kind,
    label,
    ...wordingOf(text),
  });
  return [
    ...names.map((name, i) => passage("name", [i === 0 ? "Name" : "Key", name])),
    ...facts.map((fact) => passage("fact", fact)),
    ...prose.map((sentences) => passage("prose", sentences)),
  ];
}

/** How closely a passage is the query itself. Relevance only orders the results within a level. */
enum Closeness {
  None,
  /** Several words that stand together somewhere in the passage. */
  Phrase,
  /** Such as a column type without its size, or an annotation without its field. */
  StartOfFact,
  StartOfName,
  /** The whole fact, less its case and punctuation. */
  Fact,
  /** The whole name, less its case and punctuation. */
  SquashedName,
  NameInAnyCase,
  ExactName,
}

type Wording = Pick<Passage, "text" | "squashed" | "spaced">;

function wordingOf(text: string): Wording {
  return { text, squashed: squash(text), spaced: ` ${words(text).join(" ")} ` };
}

function closeness(passage: Passage, query: Wording): Closeness {
  if (passage.kind === "name") {
    if (passage.text === query.text) {
      return Closeness.ExactName;
    }
    if (passage.text.toLowerCase() === query.text.toLowerCase()) {
      return Closeness.NameInAnyCase;
    }
    if (passage.squashed === query.squashed) {
      return Closeness.SquashedName;
    }
    // Or "java" would be the start of every class name.
    const isQualified = passage.text.includes(".");
    if (!isQualified && query.squashed.length > 1 && passage.squashed.startsWith(query.squashed)) {
      return Closeness.StartOfName;
    }
  }
  if (passage.kind === "fact") {
    if (passage.squashed === query.squashed) {
      return Closeness.Fact;
    }
    if (passage.spaced.startsWith(query.spaced)) {
      return Closeness.StartOfFact;
    }
  }
  const hasSeveralWords = query.spaced.trim().includes(" ");
  return hasSeveralWords && passage.spaced.includes(query.spaced)
    ? Closeness.Phrase
    : Closeness.None;
}

/** How many wrong letters a word of that length may have. */
function allowedTypos(term: string): number {
  if (term.length > 4) {
    return 2;
  }
  return term.length > 2 ? 1 : 0;
}

export class Search {
  readonly #documents: readonly SearchDocument[];
  readonly #passages: Passage[][];
  readonly #index = new MiniSearch({
    fields: ["title", "facts", "summary", "prose"],
    tokenize: indexTerms,
  });

  constructor(documents: readonly SearchDocument[]) {
    this.#documents = documents;
    this.#passages = documents.map(passagesOf);
    const texts = (pairs: SearchDocument["facts"]): string =>
      pairs.map(([, text]) => text).join("\n");
    this.#index.addAll(
      documents.map(({ title, names, facts, summary, prose }, id) => ({
        id,
        title: [...new Set([title, ...names])].join(" "),
        facts: [...new Set(texts(facts).split(/[^\w-]+/))].join(" "),
        summary,
        prose: texts(prose),
      })),
    );
  }

  find(typed: string, filters: Filters = NO_FILTERS): Hit[] {
    const query = typed
      .slice(0, MAX_QUERY)
      .trim()
      .replace(/^["'“‘`](.+)["'”’`]$/, "$1");
    const hits =
      query === "" ? this.#documents.map((document) => ({ document })) : this.#rank(query);
    return hits.filter(({ document }) => passes(document, filters));
  }

  #rank(query: string): Hit[] {
    const wording = wordingOf(query);
    if (wording.squashed === "") {
      return [];
    }
    const closest = this.#passages.map((passages) => {
      const levels = passages.map((passage) => closeness(passage, wording));
      const level = Math.max(...levels);
      return { level, passage: passages[levels.indexOf(level)] };
    });
    const relevant = this.#relevant(
      query,
      closest.some(({ level }) => level > Closeness.None),
    );
    return this.#documents
      .map((document, id) => ({
        document,
        id,
        ...closest[id],
        score: relevant.get(id)?.score ?? 0,
      }))
      .filter(({ level, score }) => level > Closeness.None || score > 0)
      .sort(
        (a, b) =>
          b.level - a.level ||
          (a.level > Closeness.Phrase ? b.document.weight - a.document.weight : b.score - a.score),
      )
      .map(({ document, id, level, passage }) => {
        const terms = level > Closeness.None ? words(query) : relevant.get(id)!.terms;
        const passages = this.#passages[id];
        return {
          document,
          // Worked out only for the results that are shown.
          get reason() {
            return explain(level > Closeness.None ? passage : bestPassage(passages, terms), terms);
          },
        };
      });
  }

  /** Typos and missing words are forgiven only when the query as typed finds nothing. */
  #relevant(
    query: string,
    hasCloseMatch: boolean,
  ): Map<number, { score: number; terms: string[] }> {
    const attempts = [
      { combineWith: "AND" },
      { combineWith: "AND", fuzzy: allowedTypos },
      { combineWith: "OR" },
    ] as const;
    for (const attempt of attempts) {
      const results = this.#index.search(query, {
        ...attempt,
        tokenize: queryTerms,
        prefix: (term, i, terms) => term.length > 2 || i === terms.length - 1,
        boost: { title: 6, summary: 3, facts: 2 },
        boostDocument: (id) => this.#documents[id].weight,
      });
      if (results.length > 0 || hasCloseMatch) {
        return new Map(results.map(({ id, score, terms }) => [id, { score, terms }]));
      }
    }
    return new Map();
  }
}

function passes({ traits }: SearchDocument, { family, jdbc, mutable }: Filters): boolean {
  return (
    (!family || traits?.family === family) &&
    (!jdbc || Boolean(traits?.jdbcTypes.includes(jdbc))) &&
    (!mutable || traits?.mutable === (mutable === "yes"))
  );
}

function bestPassage(passages: readonly Passage[], terms: readonly string[]): Passage {
  const counts = passages.map(
    ({ squashed }) => terms.filter((term) => squashed.includes(term)).length,
  );
  return passages[counts.indexOf(Math.max(...counts))];
}

/** The part of a passage around the terms: as a phrase if they stand together, or else the longest. */
function explain({ label, text }: Passage, terms: readonly string[]): Hit["reason"] {
  const candidates = [terms.join(""), ...terms.toSorted((a, b) => b.length - a.length)];
  const [start, end] = locate(text, candidates) ?? [0, 0];
  const [before, after] = [text.slice(0, start), text.slice(end)];
  return {
    label,
    before: before.length > 40 ? `…${before.slice(-40).replace(/^\S*/, "")}` : before,
    match: text.slice(start, end),
    after: after.length > 70 ? `${after.slice(0, 70).replace(/\s\S*$/, "")} …` : after,
  };
}

/** Where the first of the candidates stands in the text, ignoring punctuation. The start of a word is preferred. */
function locate(text: string, candidates: readonly string[]): [number, number] | undefined {
  const lower = text.toLowerCase();
  const letters = lower.replace(/[^a-z\d]+/g, "");
  const positions: number[] = [];
  for (let i = 0; i < lower.length; i++) {
    if (lower[i] === letters[positions.length]) {
      positions.push(i);
    }
  }
  for (const candidate of candidates) {
    const first = letters.indexOf(candidate);
    if (first < 0) {
      continue;
    }
    let at = first;
    while (at > 0 && positions[at] - positions[at - 1] === 1) {
      at = letters.indexOf(candidate, at + 1);
    }
    if (at < 0) {
      at = first;
    }
    return [positions[at], positions[at + candidate.length - 1] + 1];
  }
}
