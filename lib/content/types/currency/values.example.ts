import { Currency, roundTrip } from "typecase";

// The cell holds the ISO 4217 code.
const values = [
  Currency.getInstance("EUR"),
  Currency.getInstance("JPY"),
  null,
];

roundTrip("currency", values);
