import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Syllabus } from "@/components/guide/progress";
import { loadLessons } from "@/components/load-content";
import { Page, PageHeader, Section } from "@/components/ui/layout";

export const metadata: Metadata = {
  title: "Guide",
  description: "Learn Hibernate's type system by running it: short pages, each with an exercise.",
};

export default function Guide(): ReactNode {
  const lessons = loadLessons();
  const minutes = lessons.reduce((sum, lesson) => sum + lesson.minutes, 0);
  return (
    <Page>
      <PageHeader title="Hibernate’s type system, by running it">
        <p>
          For a programmer who is new to ORMs. Each page makes one point, proves it with code that
          you can edit, and ends with an exercise. The code is TypeScript with Hibernate’s names,
          and your progress stays in this browser.
        </p>
      </PageHeader>
      <Syllabus lessons={lessons} />
      <Section title="Teaching with it">
        <p className="max-w-prose">
          The suggested times add up to a class of {minutes} minutes. Ask everyone to open the site
          once and wait for “Ready offline” at the top; after that, no network is needed. Share
          gives a link to any script, and an iframe for your slides. Every page can be printed.
        </p>
      </Section>
    </Page>
  );
}
