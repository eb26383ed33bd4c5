import { BigDecimal, Configuration } from "typecase";

export class Payment {
  id = 1n;
  amount = new BigDecimal("19.90");
  paidAt = new Date("2024-03-10T09:30:00Z");
}

export const configuration = new Configuration().addEntity(Payment, {
  id: { name: "id", type: "long" },
  // @mark
  properties: { amount: "big_decimal", paidAt: "date" },
});

configuration
  .buildSessionFactory()
  .inTransaction((session) => session.save(new Payment()));
