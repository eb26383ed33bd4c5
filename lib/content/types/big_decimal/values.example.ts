import { BigDecimal, roundTrip } from "typecase";

// Every digit is kept, and so is the scale.
const values = [
  new BigDecimal("19.90"),
  new BigDecimal("12345678901234567.89"),
  new BigDecimal("0.125"),
  null,
];

roundTrip("big_decimal", values, { precision: 19, scale: 2 });
