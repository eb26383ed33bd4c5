import {
  Types,
  checkType,
  roundTrip,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

// @fold
class Email {
  constructor(readonly address: string) {}
}

class EmailType implements UserType<Email> {
  sqlTypes = () => [Types.VARCHAR];
  returnedClass = () => Email;

  nullSafeSet(st: PreparedStatement, email: Email | null, index: number) {
    // @mark
    st.setString(index, email === null ? null : email.address);
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    const address = rs.getString(names[0]);
    // @mark
    return address === null ? null : new Email(address);
  }

  equals = (a: Email | null, b: Email | null) => a?.address === b?.address;

  // An Email cannot change, so it is its own snapshot.
  isMutable = () => false;
  deepCopy = (email: Email | null) => email;
}

const samples = [new Email("a@example.org"), new Email("b@example.org")];
roundTrip(new EmailType(), [...samples, null]);
checkType(new EmailType(), samples);
