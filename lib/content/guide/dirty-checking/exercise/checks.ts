import { Configuration, checkType, useDatabase } from "typecase";
import type { Checks } from "../../../../runner/grade";
import { JsonType } from "./starter.example";

// These checks count writes with a function of SQLite.
await useDatabase("sqlite");

class Product {
  id = 1n;
  details = { tags: ["home"] };
}

/** Changes a loaded product, and gives the rows that the flush wrote and the tags that are stored. */
function after(change: (product: Product) => unknown): { written: number; tags: string[] } {
  const factory = new Configuration()
    .addEntity(Product, {
      id: { name: "id", type: "long" },
      properties: { details: new JsonType() },
    })
    .buildSessionFactory();
  const total = (): number =>
    factory.inTransaction((session) =>
      session.createSQLQuery<number>("select total_changes()").uniqueResult()!,
    );
  factory.inTransaction((session) => session.save(new Product()));
  const before = total();
  factory.inTransaction((session) => change(session.get(Product, 1n)!));
  return {
    written: total() - before,
    ...factory.inTransaction((session) => session.get(Product, 1n)!.details),
  };
}

export const checks: Checks = {
  "A tag that is added in place is stored": {
    expected: ["home", "sale"],
    actual: () => after(({ details }) => details.tags.push("sale")).tags,
  },
  "Loading and flushing writes no row": { expected: 0, actual: () => after(() => {}).written },
  "checkType finds no fault": {
    expected: [],
    actual: () =>
      checkType(new JsonType(), [{ tags: ["a"] }, { tags: [] }]).flatMap(({ rule, passed }) =>
        passed ? [] : [rule],
      ),
  },
};
