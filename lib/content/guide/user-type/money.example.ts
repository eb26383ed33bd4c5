import {
  BigDecimal,
  BigDecimalType,
  Currency,
  CurrencyType,
  Types,
  checkType,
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
const samples = [money("19.90", "EUR"), money("500", "JPY"), null];

// A UserType says which columns it needs, how to fill and read them,
// and how to compare and copy a value. Every method must expect null.
class MoneyType implements UserType<Money> {
  // @mark
  sqlTypes = () => [Types.NUMERIC, Types.VARCHAR];
  returnedClass = () => Money;

  nullSafeSet(st: PreparedStatement, m: Money | null, index: number) {
    // @mark
    BigDecimalType.INSTANCE.set(st, m && m.amount, index);
    // @mark
    CurrencyType.INSTANCE.set(st, m && m.currency, index + 1);
  }

  nullSafeGet(rs: ResultSet, names: string[]) {
    // @mark
    const amount = BigDecimalType.INSTANCE.get(rs, names[0]);
    // @mark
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

const columns = ["amount", "currency"];
roundTrip(new MoneyType(), samples, { columns });
checkType(new MoneyType(), samples);
