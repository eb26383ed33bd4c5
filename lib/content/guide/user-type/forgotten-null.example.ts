import {
  BigDecimal,
  Currency,
  Types,
  roundTrip,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

class Money {
  constructor(
    public amount: BigDecimal,
    public currency: Currency,
  ) {}
}

const money = (amount: string, code: string) =>
  new Money(new BigDecimal(amount), Currency.getInstance(code));

// @fold
class MoneyType implements UserType<Money> {
  // @mark
  // The parameter should be Money | null.
  nullSafeSet(st: PreparedStatement, m: Money, index: number) {
    st.setString(index, `${m.amount} ${m.currency}`);
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    const parts = rs.getString(names[0])?.split(" ");
    return parts ? money(parts[0], parts[1]) : null;
  }

  sqlTypes = () => [Types.VARCHAR];
  returnedClass = () => Money;

  equals(a: Money | null, b: Money | null) {
    if (a === null || b === null) return a === b;
    return a.amount.compareTo(b.amount) === 0 && a.currency === b.currency;
  }

  isMutable = () => true;
  deepCopy = (m: Money | null) => m && new Money(m.amount, m.currency);
}

roundTrip(new MoneyType(), [money("19.90", "EUR"), null]);
