import { BigDecimal, roundTrip, useDatabase } from "typecase";

await useDatabase("sqlite");

const amount = new BigDecimal("12345678901234567.89");

// SQLite converts what goes into a numeric column to a number.
roundTrip("big_decimal", [amount], { sqlType: "numeric(19, 2)" });

// The column that Typecase generates has text affinity.
roundTrip("big_decimal", [amount]);
