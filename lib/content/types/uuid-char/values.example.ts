import { UUID, readStored, roundTrip } from "typecase";

// It writes lower case, and reads either.
const values = [
  UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
  new UUID(0n, 1n),
  null,
];

roundTrip("uuid-char", values);

// What it makes of data that is already in the column.
readStored("uuid-char", [
  "123E4567-E89B-12D3-A456-426614174000",
  "123e4567e89b12d3",
]);
