import {
  Types,
  checkType,
  readStored,
  roundTrip,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

// @fold
// As Java makes an enum: one instance for each constant, and no others.
class Status {
  static readonly OPEN = new Status("OPEN", "O");
  static readonly PAID = new Status("PAID", "P");
  static readonly values = [Status.OPEN, Status.PAID];

  private constructor(
    readonly name: string,
    readonly code: string,
  ) {}
}

class StatusType implements UserType<Status> {
  sqlTypes = () => [Types.CHAR];
  returnedClass = () => Status;

  nullSafeSet(st: PreparedStatement, value: Status | null, index: number) {
    // @mark
    st.setString(index, value === null ? null : value.code);
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    const code = rs.getString(names[0]);
    if (code === null) return null;
    // @mark
    const status = Status.values.find((each) => each.code === code);
    if (!status) throw new Error(`No Status has the code ${code}.`);
    return status;
  }

  equals = (a: Status | null, b: Status | null) => a === b;
  isMutable = () => false;
  deepCopy = (value: Status | null) => value;
}

roundTrip(new StatusType(), [...Status.values, null]);
readStored(new StatusType(), ["P"]);
checkType(new StatusType(), Status.values);
