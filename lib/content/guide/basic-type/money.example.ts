import {
  BigDecimal,
  Configuration,
  Currency,
  Types,
  checkType,
  roundTrip,
  type BasicType,
  type PreparedStatement,
  type ResultSet,
  type SessionImplementor,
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

// @mark
// Asking the registry honours overrides. BigDecimalType.INSTANCE would not.
const partTypes = (session: SessionImplementor) => {
  const registry = session.getFactory().getTypeResolver();
  return [registry.basic(BigDecimal), registry.basic(Currency)];
};

class MoneyType implements BasicType<Money> {
  // @mark
  getRegistrationKeys = () => [Money];
  getReturnedClass = () => Money;
  sqlTypes = () => [Types.NUMERIC, Types.VARCHAR];

  nullSafeSet(
    st: PreparedStatement,
    m: Money | null,
    index: number,
    settable: boolean[],
    session: SessionImplementor,
  ) {
    const parts = [m && m.amount, m && m.currency];
    // @mark
    partTypes(session).forEach((type, i) => {
      // A column that is not settable has no parameter.
      if (!settable[i]) return;
      type.nullSafeSet(st, parts[i], index++, [true], session);
    });
  }

  nullSafeGet(rs: ResultSet, names: string[], session: SessionImplementor) {
    const [amount, currency] = partTypes(session).map((type, i) =>
      type.nullSafeGet(rs, names[i], session),
    );
    if (amount === null || currency === null) return null;
    return new Money(amount as BigDecimal, currency as Currency);
  }

  isEqual(a: Money | null, b: Money | null) {
    if (a === null || b === null) return a === b;
    return a.amount.compareTo(b.amount) === 0 && a.currency === b.currency;
  }

  isMutable = () => true;
  deepCopy = (m: Money | null) => m && new Money(m.amount, m.currency);
}

const configuration = new Configuration().registerTypeOverride(
  new MoneyType(),
);

// No type is named here: the Money class finds it in the registry.
roundTrip(Money, samples, {
  configuration,
  columns: ["amount", "currency"],
});
checkType(Money, samples, { configuration });
