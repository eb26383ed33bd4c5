import {
  BigDecimal,
  Currency,
  CurrencyType,
  LongType,
  Types,
  roundTrip,
  type PreparedStatement,
  type ResultSet,
  type UserType,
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
export class MoneyType implements UserType<Money> {
  sqlTypes = () => [Types.BIGINT, Types.VARCHAR];
  returnedClass = () => Money;

  nullSafeSet(st: PreparedStatement, m: Money | null, index: number) {
    // @mark
    const units = m && m.amount.movePointRight(2);
    LongType.INSTANCE.set(st, units && units.toBigInteger(), index);
    CurrencyType.INSTANCE.set(st, m && m.currency, index + 1);
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    const units = LongType.INSTANCE.get(rs, names[0]);
    const currency = CurrencyType.INSTANCE.get(rs, names[1]);
    if (units === null || currency === null) return null;
    // @mark
    return new Money(BigDecimal.valueOf(units, 2), currency);
  }

  equals(a: Money | null, b: Money | null) {
    if (a === null || b === null) return a === b;
    return a.amount.compareTo(b.amount) === 0 && a.currency === b.currency;
  }

  isMutable = () => true;
  deepCopy = (m: Money | null) => m && new Money(m.amount, m.currency);
}

roundTrip(new MoneyType(), [money("100.23", "EUR"), money("500", "JPY")]);
