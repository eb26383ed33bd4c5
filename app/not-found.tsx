import type { Metadata } from "next";
import type { ReactNode } from "react";
import { QuickSearch } from "@/components/catalog/quick-search";
import { Shell } from "@/components/shell/shell";
import { PageHeader } from "@/components/ui/layout";
import { Link } from "@/components/ui/link";

export const metadata: Metadata = {
  title: "Page not found",
  description: "There is no page at this address. Search the catalog instead.",
};

export default function NotFound(): ReactNode {
  return (
    <Shell isLost>
      <PageHeader title="Page not found">
        <p>
          There is no page at this address. Search for what you wanted, or go to{" "}
          <Link href="/">the catalog</Link>.
        </p>
        <QuickSearch />
      </PageHeader>
    </Shell>
  );
}
