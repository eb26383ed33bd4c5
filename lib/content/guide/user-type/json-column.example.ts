import {
  Types,
  checkType,
  roundTrip,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

type Json = { tags: string[] };

class JsonType implements UserType<Json> {
  equals = (a: Json | null, b: Json | null) =>
    JSON.stringify(a) === JSON.stringify(b);
  // @mark
  deepCopy = (json: Json | null) => structuredClone(json);
  isMutable = () => true;

  sqlTypes = () => [Types.LONGVARCHAR];
  returnedClass = () => Object;

  nullSafeSet(st: PreparedStatement, json: Json | null, index: number) {
    // @mark
    st.setString(index, json && JSON.stringify(json));
  }

  nullSafeGet(rs: ResultSet, names: string[]): Json | null {
    // @mark
    return JSON.parse(rs.getString(names[0]) ?? "null");
  }
}

const samples = [{ tags: ["home", "light"] }, { tags: [] }, null];
roundTrip(new JsonType(), samples);
checkType(new JsonType(), samples);
