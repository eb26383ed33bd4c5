import { IntegerType, roundTrip, type ResultSet } from "typecase";

class Careless extends IntegerType {
  override get(rs: ResultSet, name: string) {
    // @mark
    return rs.getInt(name); // and never asks rs.wasNull()
  }
}

roundTrip(new Careless(), [null]);
roundTrip("integer", [null]);
