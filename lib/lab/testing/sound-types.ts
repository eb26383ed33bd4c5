// Sound types as text, so that a test can plant faults in them. `samples` go to checkType.
// `values` are many more, on which a changed type is compared with the sound one.

export const SOUND_TYPES = {
  range: `
    class Range { constructor(low, high) { Object.assign(this, { low, high }); Object.freeze(this); } }
    const samples = [new Range(1, 5), new Range(10, 20)];
    const values = [...samples, new Range(1, 6), new Range(2, 5), new Range(0, 0), new Range(-3, 0)];
    const type = {
      sqlTypes() { return [Types.INTEGER, Types.INTEGER]; },
      returnedClass() { return Range; },
      isMutable() { return false; },
      equals(a, b) { if (a === null || b === null) return a === b; return a.low === b.low && a.high === b.high; },
      hashCode(value) { return value.low + value.high; },
      deepCopy(value) { return value; },
      nullSafeGet(rs, names) {
        const low = rs.getInt(names[0]);
        if (rs.wasNull()) return null;
        return new Range(low, rs.getInt(names[1]));
      },
      nullSafeSet(st, value, index) {
        if (value === null) { st.setNull(index, Types.INTEGER); st.setNull(index + 1, Types.INTEGER); return; }
        st.setInt(index, value.low);
        st.setInt(index + 1, value.high);
      },
    };`,
  list: `
    const samples = [["a", "b"], ["c"]];
    const values = [...samples, [], ["a"], ["a", "c"], ["b", "b"], ["x,y"], ["a", "b", "c"]];
    const type = {
      sqlTypes() { return [Types.VARCHAR]; },
      returnedClass() { return Array; },
      isMutable() { return true; },
      equals(a, b) { if (a === null || b === null) return a === b; return a.length === b.length && a.every((item, i) => item === b[i]); },
      deepCopy(value) { return value && [...value]; },
      disassemble(value) { return value && [...value]; },
      assemble(value) { return value && [...value]; },
      replace(original, target) { return original && [...original]; },
      nullSafeGet(rs, names) { return JSON.parse(rs.getString(names[0])); },
      nullSafeSet(st, value, index) { st.setString(index, value && JSON.stringify(value)); },
    };`,
  money: `
    class Money { constructor(amount, currency) { Object.assign(this, { amount, currency }); } }
    const of = (amount, code) => new Money(new BigDecimal(amount), Currency.getInstance(code));
    const samples = [of("19.90", "EUR"), of("5.00", "USD")];
    const values = [...samples, of("19.9", "EUR"), of("19.90", "USD"), of("0", "EUR"), of("-1", "EUR")];
    const type = {
      getPropertyNames() { return ["amount", "currency"]; },
      getPropertyTypes() { return [BigDecimalType.INSTANCE, CurrencyType.INSTANCE]; },
      getPropertyValue(value, part) { return part === 0 ? value.amount : value.currency; },
      setPropertyValue(value, part, next) { value[part === 0 ? "amount" : "currency"] = next; },
      returnedClass() { return Money; },
      isMutable() { return true; },
      equals(a, b) { if (a === null || b === null) return a === b; return a.amount.compareTo(b.amount) === 0 && a.currency === b.currency; },
      hashCode(value) { return value.amount.stripTrailingZeros().hashCode(); },
      deepCopy(value) { return value && new Money(value.amount, value.currency); },
      nullSafeGet(rs, names) {
        const amount = rs.getBigDecimal(names[0]);
        if (amount === null) return null;
        return new Money(amount, Currency.getInstance(rs.getString(names[1])));
      },
      nullSafeSet(st, value, index) {
        st.setBigDecimal(index, value && value.amount);
        st.setString(index + 1, value && String(value.currency));
      },
    };`,
  interned: `
    class Size { constructor(code) { this.code = code; } }
    const values = [new Size(0), new Size(1), new Size(2)];
    const samples = values.slice(0, 2);
    const type = {
      sqlTypes() { return [Types.INTEGER]; },
      returnedClass() { return Size; },
      isMutable() { return false; },
      equals(a, b) { return a === b; },
      deepCopy(value) { return value; },
      nullSafeGet(rs, names) { const code = rs.getInt(names[0]); return rs.wasNull() ? null : values[code]; },
      nullSafeSet(st, value, index) { if (value === null) st.setNull(index, Types.INTEGER); else st.setInt(index, value.code); },
    };`,
  caseless: `
    const samples = ["Ann", "Bo"];
    const values = [...samples, "ann", "Anne", ""];
    const type = {
      sqlTypes() { return [Types.VARCHAR]; },
      returnedClass() { return String; },
      isMutable() { return false; },
      equals(a, b) { if (a === null || b === null) return a === b; return a.toLowerCase() === b.toLowerCase(); },
      hashCode(value) { return value.toLowerCase().charCodeAt(0) | 0; },
      deepCopy(value) { return value; },
      nullSafeGet(rs, names) { return rs.getString(names[0]); },
      nullSafeSet(st, value, index) { st.setString(index, value); },
    };`,
};
