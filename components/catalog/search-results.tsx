import { useState, type KeyboardEvent, type ReactNode } from "react";
import { NO_FILTERS, type Filters, type Hit } from "@/lib/catalog/search/document";
import type { Search } from "@/lib/catalog/search/search";
import { plural } from "@/lib/runner/summary";
import { Link } from "../ui/link";

const FIRST_SHOWN = 12;

export const SEARCH_BOX = {
  type: "search",
  className: "search-box",
  "aria-label": "Search the catalog and the guide",
  placeholder: "Type, class, column or symptom",
  autoComplete: "off",
  autoCapitalize: "off",
  spellCheck: false,
} as const;

/** For an element around the search box and its results: arrows move through them, and Enter opens the first. */
export function onSearchKey(event: KeyboardEvent<HTMLElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>(".search-box, .hits a")];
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
      <Link href={document.path}>
        <span className="hit-title">
          <strong className={document.names.length > 0 ? "mono" : undefined}>
            {document.title}
          </strong>{" "}
          <span className="muted">{document.kind}</span>
        </span>{" "}
        <span>{isSummary ? matched : document.summary}</span>{" "}
        {reason && !isSummary && (
          <span className="hit-reason muted">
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
    return <p className="muted">Loading the index…</p>;
  }
  if (search === "failed") {
    return (
      <p className="message bad" role="alert">
        The search index could not be loaded. Check the connection, then type again.
      </p>
    );
  }
  const hits = search.find(query, filters);
  const shown = query === "" || expandedFor === query ? hits : hits.slice(0, FIRST_SHOWN);
  const unfiltered = hits.length === 0 && query !== "" ? search.find(query).length : 0;

  return (
    <div className="stack">
      <p className="muted small" role="status">
        {hits.length > 0 ? plural(hits.length, "result") : "Nothing matches."}
      </p>
      <ul className="plain-list hits" aria-label="Search results">
        {shown.map((hit) => (
          <Result key={hit.document.path + hit.document.title} hit={hit} />
        ))}
      </ul>
      {shown.length < hits.length && (
        <p>
          <button type="button" onClick={() => setExpandedFor(query)}>
            Show {hits.length - shown.length} more
          </button>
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
