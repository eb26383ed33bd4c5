import { useCallback, useState } from "react";
import type { Search } from "@/lib/catalog/search/search";
import { SEARCH_URL } from "@/components/assets";

let loading: Promise<Search> | undefined;

async function load(): Promise<Search> {
  const [{ Search }, documents] = await Promise.all([
    import("@/lib/catalog/search/search"),
    fetch(SEARCH_URL).then((response) => response.json()),
  ]);
  return new Search(documents);
}

/** The index, once `prepare` has fetched it. After a failure, `prepare` tries again. */
export function useSearch(): { search: Search | "failed" | undefined; prepare(): void } {
  const [search, setSearch] = useState<Search | "failed">();
  const prepare = useCallback(() => {
    (loading ??= load()).then(setSearch, () => {
      loading = undefined;
      setSearch("failed");
    });
  }, []);
  return { search, prepare };
}
