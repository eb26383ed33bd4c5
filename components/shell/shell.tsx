import type { ReactNode } from "react";
import { Link } from "../ui/link";
import { Navigation } from "./navigation";
import { OfflineStatus } from "./offline-status";
import { SearchButton } from "./search-button";

/** `isLost` is for the 404 page, which is one file for any address. */
export function Shell({
  children,
  isLost = false,
}: {
  children: ReactNode;
  isLost?: boolean;
}): ReactNode {
  return (
    <div className="shell">
      <a className="skip" href="#main">
        Skip to the content
      </a>
      <header className="site-header">
        <Link className="brand" href="/">
          Typecase
        </Link>
        <Navigation isLost={isLost} />
        <OfflineStatus />
        <SearchButton />
      </header>
      <main id="main">{children}</main>
      <footer className="site-footer">
        Scripts run on a TypeScript model of Hibernate’s type system, tested against recordings of
        Hibernate 3.6.10, and on a real SQLite. Typecase is not affiliated with the Hibernate
        project. <Link href="/types.json">types.json</Link>
      </footer>
    </div>
  );
}
