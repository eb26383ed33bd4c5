import {
  BigDecimal,
  BigDecimalType,
  Configuration,
  Currency,
  CurrencyType,
  Types,
  roundTrip,
  type BasicType,
  type PreparedStatement,
  type ResultSet,
} from "typecase";

export class Money {
  constructor(
    public amount: BigDecimal,
    public currency: Currency,
  ) {}
}

export const money = (amount: string, code: string) =>
  new Money(new BigDecimal(amount), Currency.getInstance(code));

// @fold
export class MoneyType implements BasicType<Money> {
  // @mark
  getRegistrationKeys = () => ["money"];
  getReturnedClass = () => Money;
  sqlTypes = () => [Types.NUMERIC, Types.VARCHAR];

  // @mark
  nullSafeSet(st: PreparedStatement, m: Money | null, index: number) {
    st.setBigDecimal(index, m && m.amount);
    st.setString(index + 1, m && String(m.currency));
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    const amount = BigDecimalType.INSTANCE.get(rs, names[0]);
    const currency = CurrencyType.INSTANCE.get(rs, names[1]);
    return amount && currency && new Money(amount, currency);
  }
}

// The class finds no type, so Money is serialized.
const configuration = new Configuration().registerTypeOverride(
  new MoneyType(),
);
roundTrip(Money, [money("19.90", "EUR")], { configuration });
