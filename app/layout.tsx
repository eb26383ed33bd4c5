import type { Metadata } from "next";
import localFont from "next/font/local";
import type { ReactNode } from "react";
import "@/components/ui/base.css";
import "@/components/shell/shell.css";
import "@/components/report/report.css";
import "@/components/playground/playground.css";
import "@/components/catalog/catalog.css";
import "@/components/guide/guide.css";

const sans = localFont({
  src: "../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
  weight: "100 900",
  variable: "--font-sans",
});
const mono = localFont({
  src: "../node_modules/@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2",
  weight: "100 800",
  variable: "--font-mono",
  adjustFontFallback: false,
});

export const metadata: Metadata = {
  title: { default: "Typecase: Hibernate's basic types, running", template: "%s · Typecase" },
  description:
    "A searchable catalog of Hibernate's basic types. Every entry has an editor that round-trips values through SQLite in your browser.",
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" className={`${sans.variable} ${mono.variable}`}>
      <body>{children}</body>
    </html>
  );
}
