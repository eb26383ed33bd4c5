import { BigDecimal } from "typecase";
import { beforeAll, describe, expect, test } from "vitest";
import onPostgresql from "../../facts/3.6/postgresql/sessions.json";
import facts from "../../facts/3.6/sessions.json";
import { startOn } from "../../runner/testing/run";
import { money } from "../testing/money";
import { outcomeOf } from "../testing/notation";
import { Address, Group, openShop, Product, product, User } from "../testing/shop";

const lamp = (s) => s.get(Product, 1n);
const group = (s) => s.get(Group, 1n);
const membership = (s) => [...group(s).memberships][0];

const SCENARIOS = {
  "load product 1 and change nothing": lamp,
  "set price.amount to 25.00 in place": (s) => {
    lamp(s).price.amount = new BigDecimal("25.00");
  },
  "replace price by a new 19.9 EUR": (s) => {
    lamp(s).price = money("19.9", "EUR");
  },
  "set price to null": (s) => {
    lamp(s).price = null;
  },
  "save product 8 with 5.00 and no currency": (s) =>
    s.save(product(8n, "half", money("5.00", null), true)),
  "save product 8, then change its sku before the flush": (s) => {
    const draft = product(8n, "draft", null, true);
    s.save(draft);
    draft.sku = "final";
  },
  "save product 8 with a null sku": (s) => s.save(product(8n, null, null, true)),
  "save product 8 with the sku of product 1": (s) => s.save(product(8n, "lamp", null, true)),
  "load product 1, then save another object with id 1": (s) =>
    lamp(s) && s.save(product(1n, "twin", null, true)),
  "change sku and change it back": (s) => {
    lamp(s).sku = "x";
    lamp(s).sku = "lamp";
  },
  "move released one second on in place": (s) =>
    lamp(s).released.setTime(lamp(s).released.getTime() + 1000),
  "set origin.city to Bergen in place": (s) => {
    lamp(s).origin.city = "Bergen";
  },
  "set origin to null": (s) => {
    lamp(s).origin = null;
  },
  "give product 2 an origin whose fields are all null": (s) => {
    s.get(Product, 2n).origin = new Address();
  },
  "add tag sale": (s) => lamp(s).tags.add("sale"),
  "add tag home again": (s) => lamp(s).tags.add("home"),
  "remove tag home": (s) => lamp(s).tags.delete("home"),
  "clear tags": (s) => lamp(s).tags.clear(),
  "replace tags by a new set of home": (s) => {
    lamp(s).tags = new Set(["home"]);
  },
  "append note d": (s) => lamp(s).notes.push("d"),
  "remove the first note": (s) => lamp(s).notes.shift(),
  "give product 2 the tags collection of product 1": (s) => {
    s.get(Product, 2n).tags = lamp(s).tags;
  },
  "delete product 1": (s) => s.delete(lamp(s)),
  "evict product 1, then change its sku": (s) => {
    const evicted = lamp(s);
    s.evict(evicted);
    evicted.sku = "x";
  },
  "change the id of product 1": (s) => {
    lamp(s).id = 9n;
  },
  "change sku, then query products": (s) => {
    lamp(s).sku = "x";
    s.createQuery("from Product").list();
    lamp(s).sku = "y";
  },
  "remove membership 1 from its group": (s) => group(s).memberships.clear(),
  "delete membership 1 while its group still holds it": (s) => s.delete(membership(s)),
  "delete group 1": (s) => s.delete(group(s)),
  "delete user 1 while a membership refers to it": (s) => s.delete(s.get(User, 1n)),
  "point membership 1 at an unsaved user": (s) => {
    membership(s).user = new User();
  },
};

describe.each([
  ["sqlite", facts],
  ["postgresql", onPostgresql],
])("on %s", (database, recorded) => {
  beforeAll(() => startOn(database));

  test.each(recorded)("$scenario, with $moneyType", ({ scenario, moneyType, writes, error }) => {
    expect(outcomeOf(openShop(moneyType), SCENARIOS[scenario])).toEqual({ writes, error });
  });
});
