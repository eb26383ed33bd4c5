import {
  Types,
  roundTrip,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

export class OnOffType implements UserType<boolean> {
  sqlTypes = () => [Types.VARCHAR];

  nullSafeSet(st: PreparedStatement, on: boolean | null, index: number) {
    // @mark
    st.setString(index, String(on));
  }

  nullSafeGet(rs: ResultSet, names: string[]): boolean | null {
    const text = rs.getString(names[0]);
    // @mark
    return text === "true";
  }

  equals = (a: boolean | null, b: boolean | null) => a === b;
  deepCopy = (value: boolean | null) => value;
  isMutable = () => false;
  returnedClass = () => Boolean;
}

roundTrip(new OnOffType(), [true, false, null]);
