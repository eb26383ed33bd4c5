import { BigDecimal, roundTrip } from "typecase";

// SQLite keeps every digit. PostgreSQL rounds to the column's scale.
const values = [
  new BigDecimal("19.90"),
  new BigDecimal("12345678901234567.89"),
  new BigDecimal("0.125"),
  null,
];

roundTrip("big_decimal", values, { precision: 19, scale: 2 });
