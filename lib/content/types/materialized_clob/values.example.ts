import { roundTrip } from "typecase";

// No length limits this column, so there is no warning.
const values = ["short", "long ".repeat(60), "", null];

roundTrip("materialized_clob", values);
