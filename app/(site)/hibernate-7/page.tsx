import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AddedTypes, OldTypes } from "@/components/catalog/migration";
import { loadContent } from "@/components/load-content";
import { Aside, Page, PageHeader, Section } from "@/components/ui/layout";
import { Link } from "@/components/ui/link";
import hibernate7 from "@/lib/facts/7/reading.json";

export const metadata: Metadata = {
  title: "From 3.6 to 7",
  description: "Today's declaration for each Hibernate 3.6 type name, and the types added since.",
};

export default function Hibernate7(): ReactNode {
  const { entries } = loadContent();
  return (
    <Page>
      <PageHeader title="From 3.6 to 7">
        <p>
          Since 6.0, an annotation no longer takes a type’s name:{" "}
          <code>@Type(type = &quot;yes_no&quot;)</code> has become a converter. Find your old name
          below, or see <a href="#added">the types added since</a>. The guide says what became of{" "}
          <Link href="/guide/user-type/#in-hibernate-7">
            <code>UserType</code>
          </Link>
          ,{" "}
          <Link href="/guide/composite-user-type/#in-hibernate-7">
            <code>CompositeUserType</code>
          </Link>{" "}
          and{" "}
          <Link href="/guide/basic-type/#in-hibernate-7">
            <code>BasicType</code>
          </Link>
          .
        </p>
        <Aside>
          This page was read from the source and guides of Hibernate {hibernate7.version}, and was
          not run.
        </Aside>
      </PageHeader>
      <Section title="Old names">
        <OldTypes entries={entries} />
      </Section>
      <Section id="added" title="Added since 3.6">
        <AddedTypes entries={entries} />
      </Section>
    </Page>
  );
}
