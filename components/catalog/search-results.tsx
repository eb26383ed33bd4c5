import { useState, type KeyboardEvent, type ReactNode } from "react";
import { NO_FILTERS, type Filters, type Hit } from "@/lib/catalog/search/document";
import type { Search } from "@/lib/catalog/search/search";
import { plural } from "@/lib/runner/summary";
import { Button } from "../ui/controls";
import { Aside } from "../ui/layout";
import { Link } from "../ui/link";
import { Message } from "../ui/message";
import { Sentence } from "../ui/sentence";

const FIRST_SHOWN = 12;

export const SEARCH_BOX = {
  type: "search",
  className: "w-full rounded-md border border-muted bg-surface px-3 py-2 text-base",
  "aria-label": "Search the catalog and the guide",
  placeholder: "Type, class, column or symptom",
  autoComplete: "off",
  autoCapitalize: "off",
  spellCheck: false,
} as const;

/** For an element around the search box and its results: arrows move through them, and Enter opens the first. */
export function onSearchKey(event: KeyboardEvent<HTMLElement>): void {
  const stops = [
    ...event.currentTarget.querySelectorAll<HTMLElement>("input[type=search], li > a[data-hit]"),
  ];
  const at = stops.indexOf(event.target as HTMLElement);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (at < 0 || event.nativeEvent.isComposing) {
    return;
  }
  if (event.key === "Enter" && at === 0) {
    stops[1]?.click();
  }
  if (!step) {
    return;
  }
  event.preventDefault();
  stops[at + step]?.focus();
}

function Result({ hit: { document, reason } }: { hit: Hit }): ReactNode {
  const isSummary = reason?.label === "Summary";
  const matched = reason && (
    <>
      {reason.before}
      {reason.match && <mark>{reason.match}</mark>}
      {reason.after}
    </>
  );
  return (
    <li>
      <Link
        href={document.path}
        data-hit
        className="grid border-t px-2.5 py-2 text-sm text-ink no-underline -outline-offset-2 hover:bg-accent-wash focus-visible:bg-accent-wash"
      >
        <span>
          <strong className={`mr-1.5 text-accent ${document.names.length > 0 ? "font-mono" : ""}`}>
            {document.title}
          </strong>{" "}
          <span className="text-ui text-muted">{document.kind}</span>
        </span>{" "}
        <span>{isSummary ? matched : <Sentence>{document.summary}</Sentence>}</span>{" "}
        {reason && !isSummary && (
          <span className="text-ui text-muted">
            {reason.label}: {matched}
          </span>
        )}
      </Link>
    </li>
  );
}

export function SearchResults({
  search,
  query,
  filters = NO_FILTERS,
}: {
  search: Search | "failed" | undefined;
  query: string;
  filters?: Filters;
}): ReactNode {
  const [expandedFor, setExpandedFor] = useState<string>();
  if (search === undefined) {
    return <Aside>Loading the index…</Aside>;
  }
  if (search === "failed") {
    return (
      <Message tone="bad" role="alert">
        The search index could not be loaded. Check the connection, then type again.
      </Message>
    );
  }
  const hits = search.find(query, filters);
  const shown = query === "" || expandedFor === query ? hits : hits.slice(0, FIRST_SHOWN);
  const unfiltered = hits.length === 0 && query !== "" ? search.find(query).length : 0;

  return (
    <div className="flex max-w-245 flex-col gap-2.5">
      <Aside role="status">
        {hits.length > 0 ? plural(hits.length, "result") : "Nothing matches."}
      </Aside>
      <ul aria-label="Search results">
        {shown.map((hit) => (
          <Result key={hit.document.path + hit.document.title} hit={hit} />
        ))}
      </ul>
      {shown.length < hits.length && (
        <p>
          <Button onClick={() => setExpandedFor(query)}>
            Show {hits.length - shown.length} more
          </Button>
        </p>
      )}
      {unfiltered > 0 && (
        <p>
          The filters hide {plural(unfiltered, "result")}.{" "}
          <Link href={`/?q=${encodeURIComponent(query)}`}>Search without them</Link>.
        </p>
      )}
      {hits.length === 0 && unfiltered === 0 && (
        <p>
          Try a Java class such as <Link href="/?q=BigDecimal">BigDecimal</Link>, a column type such
          as <Link href="/?q=varchar2">varchar2</Link>, or a symptom such as{" "}
          <Link href="/?q=off+by+one+day">off by one day</Link>. If no built-in type fits,{" "}
          <Link href="/guide/custom-types/">write your own</Link>.
        </p>
      )}
    </div>
  );
}
