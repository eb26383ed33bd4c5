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
  // @mark
  // The fault: a copy is never the same object.
  equals = (a: Json | null, b: Json | null) => a === b;
  deepCopy = (json: Json | null) => structuredClone(json);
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
  session.get(Product, 1n); // 1. deepCopy takes a snapshot.
  // 2. Nothing changes.
}); // 3. equals says that they differ, so there is an UPDATE.

checkType(new JsonType(), [{ tags: ["home"] }]);
