import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Contents } from "@/components/guide/progress";
import { loadLessons } from "@/components/load-content";

export const metadata: Metadata = {
  title: "Guide",
  description: "Learn Hibernate's type system by running it: short pages, each with an exercise.",
};

export default function Guide(): ReactNode {
  const lessons = loadLessons();
  const minutes = lessons.reduce((sum, lesson) => sum + lesson.minutes, 0);
  return (
    <div className="stack page">
      <div className="stack">
        <h1>Hibernate’s type system, by running it</h1>
        <p className="lead">
          For a programmer who is new to ORMs. Each page makes one point, proves it with code that
          you can edit, and ends with an exercise. The code is TypeScript with Hibernate’s names,
          and your progress stays in this browser.
        </p>
      </div>
      <Contents lessons={lessons} />
      <div className="stack">
        <h2>Teaching with it</h2>
        <p className="lead">
          The suggested times add up to a class of {minutes} minutes. Ask everyone to open the site
          once and wait for “Ready offline” at the top; after that, no network is needed. Share
          gives a link to any script, and an iframe for your slides. Every page can be printed.
        </p>
      </div>
    </div>
  );
}
