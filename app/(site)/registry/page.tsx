import type { Metadata } from "next";
import type { ReactNode } from "react";
import { byFamily } from "@/components/catalog/catalog";
import { RegistryMap, Siblings } from "@/components/catalog/registry-map";
import { loadContent, loadExample } from "@/components/load-content";

export const metadata: Metadata = {
  title: "The registry at a glance",
  description: "Hibernate's basic types by Java type and JDBC type, and siblings side by side.",
};

export default function Registry(): ReactNode {
  const { entries, siblings } = loadContent();
  return (
    <div className="stack page">
      <div className="stack">
        <h1>The registry at a glance</h1>
        <p className="lead">
          Java types run down, and JDBC types across. A <strong>bold</strong> type is what a bare
          Java class resolves to, and † marks one that the 3.6 manual leaves out. Further down,{" "}
          <a href="#siblings">siblings store the same value side by side</a>.
        </p>
      </div>
      <div className="maps">
        {byFamily(entries).map((family) => (
          <section key={family.title} className="stack">
            <h2>{family.title}</h2>
            <RegistryMap entries={family.entries} />
          </section>
        ))}
      </div>
      <div id="siblings" className="stack page">
        {siblings.map(({ id, title }) => (
          <section key={id} className="stack">
            <h2>{title}</h2>
            <Siblings example={loadExample(id)} entries={entries} />
          </section>
        ))}
      </div>
    </div>
  );
}
