import { type Session } from "typecase";
import type { Checks } from "../../../../runner/grade";
import { configuration, Product, Review } from "./starter.example";

function withReview<T>(work: (session: Session) => T): T {
  const factory = configuration.buildSessionFactory();
  const product = new Product(7n, "PEN-7");
  factory.inTransaction((session) =>
    [product, new Review(1n, product)].map((entity) => session.save(entity)),
  );
  return factory.inTransaction(work);
}

export const checks: Checks = {
  "The review's sku column holds the sku": {
    expected: ["PEN-7"],
    actual: () => withReview((session) => session.createSQLQuery("select sku from Review").list()),
  },
  "The review loads its product": {
    expected: 7n,
    actual: () => withReview((session) => session.get(Review, 1n)!.product?.id),
  },
};
