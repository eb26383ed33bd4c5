"use client";

import { useEffect, useState, type ReactNode } from "react";
import { onSearchKey, SEARCH_BOX, SearchResults } from "./search-results";
import { useSearch } from "./use-search";

/** A search box with its results, for the dialog and the 404 page. */
export function QuickSearch(): ReactNode {
  const [query, setQuery] = useState("");
  const { search, prepare } = useSearch();
  useEffect(prepare, [prepare, query]);

  return (
    <div className="flex flex-col gap-2.5" role="search" onKeyDown={onSearchKey}>
      <input {...SEARCH_BOX} value={query} onChange={({ target }) => setQuery(target.value)} />
      {query.trim() !== "" && <SearchResults search={search} query={query} />}
    </div>
  );
}
