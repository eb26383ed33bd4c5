import {
  Configuration,
  Types,
  checkType,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

type Json = { tags: string[] };

class JsonType implements UserType<Json> {
  equals = (a: Json | null, b: Json | null) =>
    JSON.stringify(a) === JSON.stringify(b);
  // @mark
  // The fault: the snapshot is the value itself.
  deepCopy = (json: Json | null) => json;
  isMutable = () => true;

  sqlTypes = () => [Types.LONGVARCHAR];
  returnedClass = () => Object;

  nullSafeSet(st: PreparedStatement, json: Json | null, index: number) {
    st.setString(index, json && JSON.stringify(json));
  }

  nullSafeGet(rs: ResultSet, names: string[]): Json | null {
    return JSON.parse(rs.getString(names[0]) ?? "null");
  }
}

class Product {
  id = 1n;
  details: Json = { tags: ["home"] };
}

const factory = new Configuration()
  .addEntity(Product, {
    id: { name: "id", type: "long" },
    properties: { details: new JsonType() },
  })
  .buildSessionFactory();

factory.inTransaction((session) => session.save(new Product()));

// @mark
factory.inTransaction((session) => {
  const product = session.get(Product, 1n)!; // 1. deepCopy takes a snapshot.
  product.details.tags.push("sale"); // 2. The snapshot changes too.
}); // 3. equals finds no difference, so there is no UPDATE.

factory.inTransaction((session) => {
  console.log("Stored:", session.get(Product, 1n)!.details);
});

checkType(new JsonType(), [{ tags: ["home"] }]);
