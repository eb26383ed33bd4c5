// The twins of the recorder's MoneyTypes.java.
import { BigDecimal, BigDecimalType, Currency, CurrencyType, Types } from "typecase";

export class Money {
  constructor(
    public amount,
    public currency,
  ) {}
  toString() {
    return `${this.amount} ${this.currency}`;
  }
}

export const money = (amount, code) =>
  new Money(amount && new BigDecimal(amount), code && Currency.getInstance(code));

export class Plain {
  sqlTypes() {
    return [Types.NUMERIC, Types.VARCHAR];
  }
  returnedClass() {
    return Money;
  }
  isMutable() {
    return true;
  }
  equals(a, b) {
    return a && b
      ? BigDecimalType.INSTANCE.isEqual(a.amount, b.amount) && a.currency === b.currency
      : a === b;
  }
  deepCopy(value) {
    return value && new Money(value.amount, value.currency);
  }
  nullSafeGet(rs, names) {
    const [amount, code] = names.map((name) => rs.getString(name));
    return amount === null && code === null ? null : money(amount, code);
  }
  nullSafeSet(st, value, index) {
    st.setBigDecimal(index, value?.amount ?? null);
    st.setString(index + 1, value?.currency?.toString() ?? null);
  }
}

export class Composite extends Plain {
  getPropertyNames() {
    return ["amount", "currency"];
  }
  getPropertyTypes() {
    return [BigDecimalType.INSTANCE, CurrencyType.INSTANCE];
  }
  getPropertyValue(value, index) {
    return index === 0 ? value.amount : value.currency;
  }
  setPropertyValue(value, index, part) {
    value[index === 0 ? "amount" : "currency"] = part;
  }
}

/** A type with some of its methods replaced. */
export const altered = (Base, methods) => Object.assign(new Base(), methods);

export const MONEY_TYPES = {
  Plain: new Plain(),
  Composite: new Composite(),
  SharedCopy: altered(Plain, { deepCopy: (value) => value }),
  IdentityEquals: altered(Plain, { equals: (a, b) => a === b }),
  ClaimsImmutable: altered(Plain, { isMutable: () => false }),
};
