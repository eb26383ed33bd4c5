import { Configuration, list, set } from "typecase";

class Product {
  id = 1n;
  tags = new Set(["home", "light"]);
  notes = ["a", "b"];
}

// @fold
const factory = new Configuration()
  .addEntity(Product, {
    id: { name: "id", type: "long" },
    properties: {
      // @mark
      tags: set({
        table: "tags",
        key: "product_id",
        element: { type: "string", column: "tag" },
      }),
      // @mark
      notes: list({
        table: "notes",
        key: "product_id",
        index: "position",
        element: { type: "string", column: "note" },
      }),
    },
  })
  .buildSessionFactory();

factory.inTransaction((session) => session.save(new Product()));

factory.inTransaction((session) => {
  const product = session.get(Product, 1n)!;
  // @mark
  product.tags.delete("home"); // one row goes
  // @mark
  product.notes.shift(); // every later note moves up
});

// The collections go with their owner.
factory.inTransaction((session) =>
  session.delete(session.get(Product, 1n)!),
);
