import { BigDecimal, roundTrip } from "typecase";

const rate = new BigDecimal("1.2345");

roundTrip("big_decimal", [rate]);

// Declaring the scale ends the warning.
roundTrip("big_decimal", [rate], { scale: 4 });
