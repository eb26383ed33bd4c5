import { readStored } from "typecase";

readStored("currency", ["EUR", "DEM", "eur", "ABC"]);
