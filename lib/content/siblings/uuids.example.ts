import { UUID, roundTrip } from "typecase";

for (const type of ["uuid-binary", "uuid-char", "pg-uuid"]) {
  roundTrip(type, [
    UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
  ]);
}
