import { roundTrip } from "typecase";

// It travels as a BigDecimal, and needs a wide column.
const values = [-1n, 10n ** 29n, null];

roundTrip("big_integer", values, { precision: 30, scale: 0 });
