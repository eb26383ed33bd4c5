import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AddedTypes, OldTypes } from "@/components/catalog/migration";
import { Link } from "@/components/ui/link";
import hibernate7 from "@/lib/facts/7/reading.json";
import { loadContent } from "@/components/load-content";

export const metadata: Metadata = {
  title: "From 3.6 to 7",
  description: "Today's declaration for each Hibernate 3.6 type name, and the types added since.",
};

export default function Hibernate7(): ReactNode {
  const { entries } = loadContent();
  return (
    <div className="stack page">
      <div className="stack">
        <h1>From 3.6 to 7</h1>
        <p className="lead">
          Since 6.0, an annotation no longer takes a type’s name:{" "}
          <code>@Type(type = &quot;yes_no&quot;)</code> has become a converter. Find your old name
          below, or see <a href="#added">the types added since</a>. The guide says what became of{" "}
          <Link href="/guide/user-type/#in-hibernate-7">UserType</Link>,{" "}
          <Link href="/guide/composite-user-type/#in-hibernate-7">CompositeUserType</Link> and{" "}
          <Link href="/guide/basic-type/#in-hibernate-7">BasicType</Link>.
        </p>
        <p className="muted small">
          This page was read from the source and guides of Hibernate {hibernate7.version}, and was
          not run.
        </p>
      </div>
      <section className="stack">
        <h2>Old names</h2>
        <OldTypes entries={entries} />
      </section>
      <section id="added" className="stack">
        <h2>Added since 3.6</h2>
        <AddedTypes entries={entries} />
      </section>
    </div>
  );
}
