import { BigDecimal, Configuration } from "typecase";

class Product {
  id = 1n;
  price = new BigDecimal("19.90");
}

const factory = new Configuration()
  .addEntity(Product, {
    id: { name: "id", type: "long" },
    properties: { price: "big_decimal" },
  })
  .buildSessionFactory();

factory.inTransaction((session) => session.save(new Product()));

// @fold
const shorter = new BigDecimal("19.9");
factory.inTransaction((session) => {
  const product = session.get(Product, 1n)!;
  // @mark
  console.log("BigDecimal.equals:", product.price.equals(shorter));
  // @mark
  product.price = shorter; // The SQL view shows no UPDATE.
});

factory.inTransaction((session) => {
  console.log("Still stored:", session.get(Product, 1n)!.price);
});
