import {
  Types,
  checkType,
  roundTrip,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

// @fold
class Size {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}
}

class SizeType implements UserType<Size> {
  // @mark
  sqlTypes = () => [Types.INTEGER, Types.INTEGER];
  returnedClass = () => Size;

  nullSafeSet(st: PreparedStatement, size: Size | null, index: number) {
    if (size === null) {
      st.setNull(index, Types.INTEGER);
      st.setNull(index + 1, Types.INTEGER);
    } else {
      // @mark
      st.setInt(index, size.width);
      // @mark
      st.setInt(index + 1, size.height);
    }
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    const width = rs.getInt(names[0]);
    // getInt gives 0 for NULL, so ask which of the two it was.
    if (rs.wasNull()) return null;
    // @mark
    return new Size(width, rs.getInt(names[1]));
  }

  equals(a: Size | null, b: Size | null) {
    return a?.width === b?.width && a?.height === b?.height;
  }

  isMutable = () => false;
  deepCopy = (size: Size | null) => size;
}

const samples = [new Size(210, 297), new Size(0, 1)];
const columns = ["width", "height"];
roundTrip(new SizeType(), [...samples, null], { columns });
checkType(new SizeType(), samples);
