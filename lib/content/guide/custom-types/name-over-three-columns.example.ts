import {
  Types,
  checkType,
  roundTrip,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

// "Ada B Example" in the class; three columns in the table.
class FullNameType implements UserType<string> {
  // @mark
  sqlTypes = () => [Types.VARCHAR, Types.CHAR, Types.VARCHAR];

  nullSafeSet(st: PreparedStatement, name: string | null, index: number) {
    const parts = name?.match(/^(\S*)(?: (\S)(?= ))?(?: (.*))?$/s);
    // @mark
    for (const i of [0, 1, 2]) {
      st.setString(index + i, parts?.[i + 1] ?? null);
    }
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    // @mark
    const parts = names.map((name) => rs.getString(name));
    if (parts[0] === null) return null;
    return parts.filter((part) => part !== null).join(" ");
  }

  equals = (a: string | null, b: string | null) => a === b;
  deepCopy = (value: string | null) => value;
  isMutable = () => false;
  returnedClass = () => String;
}

const samples = ["Ada B Example", "Ada van Example", null];
const columns = ["FIRST_NAME", "INITIAL", "SURNAME"];
roundTrip(new FullNameType(), samples, { columns });
checkType(new FullNameType(), samples);
