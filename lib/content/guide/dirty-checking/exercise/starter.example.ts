import {
  Types,
  checkType,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

type Json = { tags: string[] };

export class JsonType implements UserType<Json> {
  // @mark
  equals = (a: Json | null, b: Json | null) =>
    JSON.stringify(a) === JSON.stringify(b);
  // @mark
  deepCopy = (json: Json | null) => json && { ...json };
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

checkType(new JsonType(), [{ tags: ["home"] }]);
