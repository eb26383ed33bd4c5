import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinkedPlayground } from "@/components/playground/linked-playground";
import { Link } from "@/components/ui/link";
import { loadExample } from "@/components/load-content";

export const metadata: Metadata = {
  title: "Embedded playground",
  description: "A Typecase playground for course pages and slides.",
  robots: "noindex",
};

export default function Embed(): ReactNode {
  return (
    <main className="grid h-dvh grid-cols-1 grid-rows-[minmax(0,1fr)_auto] px-1 print:h-auto">
      <h1 className="sr-only">Typecase playground</h1>
      <LinkedPlayground
        isEmbedded
        tabs={[{ label: "Money as a UserType", example: loadExample("money/user-type") }]}
      />
      <p className="py-0.5 text-xs text-muted">
        A model of Hibernate’s types, from{" "}
        <Link href="/" target="_blank">
          Typecase
        </Link>
      </p>
    </main>
  );
}
