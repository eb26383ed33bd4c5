import { readStored, roundTrip, useDatabase } from "typecase";

await useDatabase("postgresql");

roundTrip("materialized_clob", ["hello"]);

// Text that another program wrote is no id, so it cannot be loaded.
readStored("materialized_clob", ["hello"]);

// This type keeps the text in the cell.
roundTrip("text", ["hello"]);
