import { roundTrip } from "typecase";

// One Java type, and three Hibernate types that give it three SQL types.
roundTrip("boolean", [true]);
roundTrip("yes_no", [true]);
roundTrip("numeric_boolean", [true]);
