import { Configuration, component, roundTrip } from "typecase";

class Money {
  // @mark
  amount = 0.1 + 0.2;
  currency = "EUR";
}
class Order {
  id = 1n;
  total = new Money();
}

const factory = new Configuration()
  .addEntity(Order, {
    id: { name: "id", type: "long" },
    properties: {
      total: component(Money, { amount: "double", currency: "string" }),
    },
  })
  .buildSessionFactory();

factory.inTransaction((session) => {
  session.save(new Order());
  // @mark
  const query = session.createQuery("from Order where total.amount = 0.30");
  console.log("Orders of 0.30 EUR:", query.list().length);
});

roundTrip("double", [new Money().amount]);
