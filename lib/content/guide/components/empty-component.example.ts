import { Configuration, component } from "typecase";

class Address {
  constructor(
    public street: string | null = null,
    public city: string | null = null,
  ) {}
}
// @fold
class Person {
  id = 1n;
  // @mark
  home: Address | null = new Address();
}

const factory = new Configuration()
  .addEntity(Person, {
    id: { name: "id", type: "long" },
    properties: {
      home: component(Address, { street: "string", city: "string" }),
    },
  })
  .buildSessionFactory();

const person = new Person();
factory.inTransaction((session) => session.save(person));

// @mark
console.log("Saved: ", person.home);
factory.inTransaction((session) => {
  // @mark
  console.log("Loaded:", session.get(Person, 1n)!.home);
});
