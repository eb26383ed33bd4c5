import {
  BigDecimal,
  BigDecimalType,
  Configuration,
  Currency,
  CurrencyType,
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

class Product {
  label: string; // the same Money, as one string

  constructor(
    public id = 0n,
    public price = money("0", "EUR"),
  ) {
    this.label = `${price.currency} ${price.amount}`;
  }
}

class MoneyType implements CompositeUserType<Money> {
  getPropertyNames = () => ["amount", "currency"];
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

// @fold
const factory = new Configuration()
  .addEntity(Product, {
    id: { name: "id", type: "long" },
    // @mark
    properties: { label: "string", price: new MoneyType() },
  })
  .buildSessionFactory();

factory.inTransaction((session) => {
  session.save(new Product(1n, money("9.00", "EUR")));
  session.save(new Product(2n, money("10.00", "EUR")));

  // @mark
  for (const path of ["p.label", "p.price.amount"]) {
    const query = session.createQuery(`select max(${path}) from Product p`);
    console.log(`max(${path}) is ${query.uniqueResult()}`);
  }
});
