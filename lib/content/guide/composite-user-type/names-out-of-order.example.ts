import {
  BigDecimal,
  BigDecimalType,
  Currency,
  CurrencyType,
  checkType,
  type CompositeUserType,
  type PreparedStatement,
  type ResultSet,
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
class MoneyType implements CompositeUserType<Money> {
  // @mark
  // Everything below has the amount first.
  getPropertyNames = () => ["currency", "amount"];
  getPropertyTypes = () => [BigDecimalType.INSTANCE, CurrencyType.INSTANCE];
  returnedClass = () => Money;

  getPropertyValue(m: Money, index: number) {
    return index === 0 ? m.amount : m.currency;
  }

  setPropertyValue(m: Money, index: number, part: unknown) {
    if (index === 0) m.amount = part as BigDecimal;
    else m.currency = part as Currency;
  }

  nullSafeSet(st: PreparedStatement, m: Money | null, index: number) {
    BigDecimalType.INSTANCE.set(st, m && m.amount, index);
    CurrencyType.INSTANCE.set(st, m && m.currency, index + 1);
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    const amount = BigDecimalType.INSTANCE.get(rs, names[0]);
    const currency = CurrencyType.INSTANCE.get(rs, names[1]);
    return amount && currency && new Money(amount, currency);
  }

  equals(a: Money | null, b: Money | null) {
    if (a === null || b === null) return a === b;
    return a.amount.compareTo(b.amount) === 0 && a.currency === b.currency;
  }

  isMutable = () => true;
  deepCopy = (m: Money | null) => m && new Money(m.amount, m.currency);
}

checkType(new MoneyType(), [money("19.90", "EUR"), money("500", "JPY")]);
