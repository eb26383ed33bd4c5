import {
  Types,
  checkType,
  roundTrip,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

class BigIntegerAsText implements UserType<bigint> {
  // @mark
  sqlTypes = () => [Types.VARCHAR];

  nullSafeSet(st: PreparedStatement, value: bigint | null, index: number) {
    // @mark
    st.setString(index, value === null ? null : String(value));
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    // @mark
    const text = rs.getString(names[0]);
    // @mark
    return text === null ? null : BigInt(text);
  }

  equals = (a: bigint | null, b: bigint | null) => a === b;
  deepCopy = (value: bigint | null) => value;
  isMutable = () => false;
  returnedClass = () => BigInt;
}

const samples = [2n ** 100n, 0n, null];
roundTrip(new BigIntegerAsText(), samples);
checkType(new BigIntegerAsText(), samples);
