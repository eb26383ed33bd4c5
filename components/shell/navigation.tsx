"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "../ui/link";

const SECTIONS = {
  "/": "Catalog",
  "/registry/": "Map",
  "/guide/": "Guide",
  "/playground/": "Playground",
  "/hibernate-7/": "3.6 to 7",
  "/api/": "API",
};

export function Navigation({ isLost }: { isLost: boolean }): ReactNode {
  const section = `/${usePathname().split("/")[1]}/`.replace(/^\/(types)?\/$/, "/");
  return (
    <nav aria-label="Site">
      {Object.entries(SECTIONS).map(([path, title]) => (
        <Link
          key={path}
          href={path}
          aria-current={path === section && !isLost ? "true" : undefined}
        >
          {title}
        </Link>
      ))}
    </nav>
  );
}
