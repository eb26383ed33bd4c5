"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { FAMILIES } from "@/lib/content/families";
import { NO_FILTERS, type Filters } from "@/lib/catalog/search/document";
import { afterLoad } from "../ui/idle";
import { onSearchKey, SEARCH_BOX, SearchResults } from "./search-results";
import { useSearch } from "./use-search";
import { useUrlSearch } from "./use-url-search";

interface CatalogSearchProps {
  readonly heading: ReactNode;
  readonly showcase: ReactNode;
  readonly jdbcTypes: readonly string[];
  /** The whole catalog, for when there is no query and no filter. */
  readonly children: ReactNode;
}

export function CatalogSearch({
  heading,
  showcase,
  jdbcTypes,
  children,
}: CatalogSearchProps): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  const [parameters, setParameters] = useUrlSearch();
  const { search, prepare } = useSearch();
  const query = parameters.get("q") ?? "";
  const choices: [keyof Filters, string, Record<string, string>][] = [
    ["family", "Family", FAMILIES],
    ["jdbc", "JDBC type", Object.fromEntries(jdbcTypes.map((name) => [name, name]))],
    ["mutable", "Mutability", { yes: "Mutable", no: "Immutable" }],
  ];
  const filters = { ...NO_FILTERS };
  for (const [name, , options] of choices) {
    if (Object.hasOwn(options, parameters.get(name) ?? "")) {
      filters[name] = parameters.get(name)!;
    }
  }
  const isSearching = query.trim() !== "" || Object.values(filters).some(Boolean);

  useEffect(() => (isSearching ? prepare() : afterLoad(prepare)), [prepare, isSearching, query]);
  useEffect(() => {
    // What was typed before this script had loaded.
    const early = box.current!.value;
    if (early && !new URLSearchParams(location.search).has("q")) {
      setParameters({ q: early }, true);
    }
  }, [setParameters]);

  return (
    <div className="home" data-searching={isSearching || undefined} onKeyDown={onSearchKey}>
      <div className="stack home-search" role="search">
        {heading}
        <input
          {...SEARCH_BOX}
          ref={box}
          value={query}
          onFocus={prepare}
          onChange={({ target }) => setParameters({ q: target.value }, query === "")}
        />
        <div className="row filters">
          {choices.map(([name, label, options]) => (
            <select
              key={name}
              aria-label={label}
              value={filters[name]}
              onChange={({ target }) => setParameters({ [name]: target.value }, true)}
            >
              <option value="">{label}</option>
              {Object.entries(options).map(([value, text]) => (
                <option key={value} value={value}>
                  {text}
                </option>
              ))}
            </select>
          ))}
          {isSearching && (
            <button
              type="button"
              onClick={() => {
                setParameters({ q: "", ...NO_FILTERS }, true);
                box.current!.focus();
              }}
            >
              Clear
            </button>
          )}
        </div>
      </div>
      <div className="showcase">{showcase}</div>
      <div className="home-body">
        {isSearching && <SearchResults search={search} query={query.trim()} filters={filters} />}
        <div hidden={isSearching}>{children}</div>
      </div>
    </div>
  );
}
