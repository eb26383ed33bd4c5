import type { Checks } from "../../../../runner/grade";
import { configuration, money, Product, totals } from "./starter.example";

function totalsOf(prices: (string | null)[]): string[] {
  return configuration.buildSessionFactory().inTransaction((session) => {
    prices.forEach((price, i) =>
      session.save(
        new Product(BigInt(i), price === null ? null : money(price.slice(4), price.slice(0, 3))),
      ),
    );
    return session
      .createQuery(totals)
      .list()
      .map((row) => [row].flat().map(String).join(" "))
      .sort();
  });
}

export const checks: Checks = {
  "Each currency has its exact total": {
    expected: ["EUR 0.30", "JPY 500.00"],
    actual: () => totalsOf(["EUR 0.10", "JPY 500.00", "EUR 0.20"]),
  },
  "A product with no price adds no row": {
    expected: ["USD 5.00"],
    actual: () => totalsOf(["USD 5.00", null]),
  },
};
