import {
  Configuration,
  StringType,
  roundTrip,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

class EmptyAsNull implements UserType<string> {
  delegate = StringType.INSTANCE;
  sqlTypes = () => this.delegate.sqlTypes();

  nullSafeSet(st: PreparedStatement, text: string | null, index: number) {
    // @mark
    this.delegate.set(st, text || null, index);
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    return this.delegate.get(rs, names[0]);
  }

  equals = (a: string | null, b: string | null) => a === b;
  deepCopy = (value: string | null) => value;
  isMutable = () => false;
  returnedClass = () => String;
}

// @mark
// One new key, and one that is taken over.
const configuration = new Configuration().registerTypeOverride(
  new EmptyAsNull(),
  ["empty_as_null", "string"],
);

roundTrip("string", [""], { configuration });

// The class is another key, and still has the standard type.
roundTrip(String, [""], { configuration });
