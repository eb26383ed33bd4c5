// The twin of the recorder's model.hbm.xml and Shop.java.
import { component, Configuration, list, manyToOne, oneToMany, set, Timestamp } from "typecase";
import { money, MONEY_TYPES } from "./money";

export const make = (Class, fields) => Object.assign(new Class(), fields);
export const id = { name: "id", type: "long" };

export class Address {
  street = null;
  city = null;
}
export class Product {
  id = null;
  tags = new Set();
  notes = [];
}
export class User {
  id = null;
  name = "";
}
export class Group {
  memberships = new Set();
}
export class Membership {}

export const product = (id, sku, price, active) => make(Product, { id, sku, price, active });

export function mapShop(configuration) {
  return configuration
    .addEntity(Product, {
      table: "product",
      id,
      properties: {
        sku: { type: "string", notNull: true, unique: true },
        price: { type: "money", columns: ["price_amount", "price_currency"] },
        active: "yes_no",
        released: "timestamp",
        origin: component(Address, { street: String, city: String }),
        tags: set({
          table: "product_tags",
          key: "product_id",
          element: { type: "string", column: "tag", notNull: true },
        }),
        notes: list({
          table: "product_notes",
          key: "product_id",
          index: "position",
          element: { type: "string", column: "note" },
        }),
      },
    })
    .addEntity(User, { table: "users", id, properties: { name: {} } })
    .addEntity(Group, {
      table: "user_groups",
      id,
      properties: {
        name: String,
        memberships: set({
          key: "group_id",
          element: oneToMany(Membership),
          inverse: true,
          cascade: "all-delete-orphan",
        }),
      },
    })
    .addEntity(Membership, {
      table: "membership",
      id,
      properties: {
        user: manyToOne(User, { column: "user_id" }),
        group: manyToOne(Group, { column: "group_id" }),
      },
    });
}

export function openShop(moneyType = "Composite") {
  const factory = mapShop(
    new Configuration().registerTypeOverride(MONEY_TYPES[moneyType], ["money"]),
  ).buildSessionFactory();
  factory.inTransaction((session) => {
    const lamp = Object.assign(product(1n, "lamp", money("19.90", "EUR"), true), {
      released: Timestamp.valueOf("2011-01-21 21:18:00"),
      origin: make(Address, { street: "1 Main St", city: "Oslo" }),
      tags: new Set(["home", "light"]),
      notes: ["a", "b", "c"],
    });
    const user = make(User, { id: 1n, name: "first" });
    const group = make(Group, { id: 1n, name: "admins" });
    group.memberships.add(make(Membership, { id: 1n, user, group }));
    [
      lamp,
      product(2n, "desk", money("100.00", "USD"), false),
      product(3n, "pen", money("9.00", "EUR"), true),
      product(4n, "sample", null, null),
      product(5n, "refund", money("-20.50", "USD"), true),
      product(6n, "O'Brien island", money("12345678901234567.89", "USD"), false),
      product(7n, "bigger island", money("12345678901234567.90", "USD"), true),
      user,
      group,
    ].forEach((entity) => session.save(entity));
  });
  return factory;
}
