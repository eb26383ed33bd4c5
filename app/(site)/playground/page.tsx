import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LinkedPlayground } from "@/components/playground/linked-playground";
import { loadExample } from "@/components/load-content";

export const metadata: Metadata = {
  title: "Playground",
  description:
    "Write a Hibernate custom type, round-trip it through SQLite and check it for faults.",
};

const STARTERS = {
  "Money as a UserType": "money/user-type",
  CompositeUserType: "money/composite-user-type",
  BasicType: "money/basic-type",
  Blank: "starters/blank",
};

export default function PlaygroundPage(): ReactNode {
  return (
    <>
      <h1 className="visually-hidden">Playground</h1>
      <LinkedPlayground
        tabs={Object.entries(STARTERS).map(([label, id]) => ({ label, example: loadExample(id) }))}
      />
    </>
  );
}
