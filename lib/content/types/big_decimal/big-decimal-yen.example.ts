import {
  BigDecimal,
  Currency,
  Types,
  roundTrip,
  useDatabase,
  type PreparedStatement,
  type ResultSet,
  type UserType,
} from "typecase";

await useDatabase("postgresql");

class Money {
  constructor(
    readonly amount: BigDecimal,
    readonly currency: Currency,
  ) {
    // @mark
    if (amount.scale() > currency.getDefaultFractionDigits()) {
      throw new Error(`${amount} has too many decimals for ${currency}`);
    }
  }
}

class MoneyType implements UserType<Money> {
  sqlTypes = () => [Types.NUMERIC, Types.VARCHAR];
  returnedClass = () => Money;
  isMutable = () => false;
  deepCopy = (money: Money | null) => money;
  equals = (a: Money | null, b: Money | null) =>
    JSON.stringify(a) === JSON.stringify(b);

  nullSafeSet(st: PreparedStatement, money: Money | null, index: number) {
    st.setBigDecimal(index, money && money.amount);
    st.setString(index + 1, money && String(money.currency));
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    const amount = rs.getBigDecimal(names[0]);
    const code = rs.getString(names[1]);
    return amount && new Money(amount, Currency.getInstance(code!));
  }
}

roundTrip(new MoneyType(), [
  new Money(new BigDecimal("19.90"), Currency.getInstance("EUR")),
  new Money(new BigDecimal("0"), Currency.getInstance("JPY")),
]);
