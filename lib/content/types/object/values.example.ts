import { Configuration, roundTrip } from "typecase";

class Invoice {
  id = 7n;
}

const configuration = new Configuration().addEntity(Invoice, {
  id: { name: "id", type: "long" },
});

// The value is an entity. roundTrip saves it first.
const values = [new Invoice(), null];

roundTrip("object", values, { configuration });
