import fc from "fast-check";
import {
  bag,
  BigDecimal,
  component,
  Configuration,
  list,
  manyToMany,
  map,
  set,
  UUID,
} from "typecase";
import { expect, test } from "vitest";
import { identical } from "../../java/structure";
import { statementsOf } from "../../lab/attempt";
import * as library from "../testing/library";
import { Composite, money } from "../testing/money";
import {
  Address,
  Group,
  id,
  make,
  Membership,
  openShop,
  product,
  Product,
  User,
} from "../testing/shop";

const skuOf = (factory, id) => factory.inTransaction((s) => s.get(Product, id)?.sku);

test("an error in inTransaction rolls back what was flushed", () => {
  const factory = openShop();
  const work = (s) => {
    s.get(Product, 1n).sku = "gone";
    s.flush();
    throw new Error("stop");
  };
  expect(() => factory.inTransaction(work)).toThrow("stop");
  expect(skuOf(factory, 1n)).toBe("lamp");
});

test("a failed commit writes nothing, and leaves the database free", () => {
  const factory = openShop();
  const session = factory.openSession();
  const transaction = session.beginTransaction();
  session.save(product(8n, "new"));
  session.save(product(9n, "lamp"));
  expect(() => transaction.commit()).toThrow("UNIQUE constraint failed: product.sku");
  factory.inTransaction((s) => s.save(product(10n, "later")));
  expect([skuOf(factory, 8n), skuOf(factory, 10n)]).toEqual([undefined, "later"]);
});

test("a second writer is refused while the first has not committed", () => {
  const factory = openShop();
  factory.inTransaction((first) => {
    first.save(product(8n, "one"));
    first.flush();
    expect(() => factory.inTransaction((second) => second.save(product(9n, "two")))).toThrow(
      "another session has written",
    );
  });
  expect(skuOf(factory, 8n)).toBe("one");
});

test("an async unit of work is refused", () => {
  expect(() => openShop().inTransaction(async () => {})).toThrow("not async");
});

test("an UPDATE carries the property, and its old and new value", () => {
  const factory = openShop();
  const events = statementsOf(() =>
    factory.inTransaction((s) => {
      s.get(Product, 1n).origin.city = "Bergen";
    }),
  );
  expect(events.at(-1).origin.reason.changes).toEqual([
    { path: "Product.origin.city", before: "Oslo", after: "Bergen" },
  ]);
});

test("deleting a membership leaves its user and group", () => {
  const factory = openShop();
  factory.inTransaction((s) => s.get(Group, 1n).memberships.clear());
  const left = factory.inTransaction((s) =>
    [Membership, User, Group].map((entity) => s.get(entity, 1n) !== null),
  );
  expect(left).toEqual([false, true, true]);
});

test("a value cannot be deleted", () => {
  openShop().inTransaction((s) => {
    const { sku, origin, price } = s.get(Product, 1n);
    for (const value of [sku, origin, price]) {
      expect(() => s.delete(value)).toThrow("has no identity or life cycle");
    }
  });
});

test("a component whose fields are all null loads as null", () => {
  const factory = openShop();
  factory.inTransaction((s) => {
    s.get(Product, 1n).origin = new Address();
  });
  expect(factory.inTransaction((s) => s.get(Product, 1n).origin)).toBeNull();
});

test("a chain of 5,000 references loads without deep recursion", () => {
  const factory = library.openLibrary();
  factory.inTransaction((s) => {
    for (let i = 10n, next = null; i < 5010n; i++) {
      s.save((next = library.newNode(i, "link", next)));
    }
  });
  let length = 0;
  for (
    let node = factory.inTransaction((s) => s.get(library.Node, 5009n));
    node;
    node = node.next
  ) {
    length++;
  }
  expect(length).toBe(5000);
});

test.each([
  ["uuid-binary", () => UUID.fromString("123e4567-e89b-12d3-a456-426614174000")],
  ["string", () => "008"],
  ["big_decimal", () => new BigDecimal("1.50")],
  ["date", () => new Date("2011-01-21")],
  ["long", () => 9007199254740993n],
])("an id of type %s finds the same object", (type, newId) => {
  const factory = new Configuration()
    .addEntity(User, { id: { name: "id", type } })
    .buildSessionFactory();
  factory.inTransaction((s) => s.save(make(User, { id: newId() })));
  factory.inTransaction((s) => {
    expect(identical(s.get(User, newId()).id, newId())).toBe(true);
    expect(s.get(User, newId())).toBe(s.createQuery("from User").uniqueResult());
  });
});

test("an identity id is in the identity map at once", () => {
  library.openLibrary().inTransaction((s) => {
    const review = library.newReview("new", null, null);
    expect(s.get(library.Review, s.save(review))).toBe(review);
  });
});

test("an id of the wrong class is refused, whether the entity is loaded or not", () => {
  openShop().inTransaction((s) => {
    s.get(Product, 1n);
    for (const wrong of [1, 2]) {
      expect(() => s.get(Product, wrong)).toThrow("takes a bigint");
    }
  });
});

test("uuid2 generates an identifier", () => {
  const factory = new Configuration()
    .addEntity(User, { id: { name: "id", type: UUID, generator: "uuid2" } })
    .buildSessionFactory();
  expect(String(factory.inTransaction((s) => s.save(new User())))).toMatch(
    /^\w{8}-\w{4}-4\w{3}-[89ab]/,
  );
});

test("names that are keywords or hold quotes work", () => {
  class Order {}
  const factory = new Configuration()
    .addEntity(Group, { id, properties: { name: { type: "string", column: `it's "a"; --` } } })
    .addEntity(Order, {
      id: { ...id, column: "index" },
      properties: {
        groups: set({
          table: 'a "b"',
          key: "order",
          element: manyToMany(Group, { column: "group" }),
          cascade: "all",
        }),
      },
    })
    .buildSessionFactory();
  factory.inTransaction((s) =>
    s.save(make(Order, { id: 1n, groups: new Set([make(Group, { id: 2n, name: "x" })]) })),
  );
  const names = factory.inTransaction((s) =>
    s.createQuery("select g.name from Order o join o.groups g order by o.id").list(),
  );
  expect(names).toEqual(["x"]);
});

const newElements = {
  value: (n) => `v${n}`,
  custom: (n) => money(`${n}.50`, "EUR"),
  component: (n) => make(Address, { street: `s${n}`, city: "Oslo" }),
  entity: (n) => make(User, { id: BigInt(n), name: `u${n}` }),
};

test.each(
  ["set", "bag", "list", "map"].flatMap((kind) =>
    Object.keys(newElements).map((element) => [kind, element]),
  ),
)("a %s of %s elements comes back after a change", (kind, elementKind) => {
  const element = {
    value: "string",
    custom: new Composite(),
    component: component(Address, { street: String, city: String }),
    entity: manyToMany(User),
  }[elementKind];
  const extra = { list: { index: "position" }, map: { mapKey: "integer" } }[kind];
  const factory = new Configuration()
    .addEntity(User, { id, properties: { name: String } })
    .addEntity(Membership, {
      id,
      properties: {
        items: { set, bag, list, map }[kind]({ key: "owner", element, cascade: "all", ...extra }),
      },
    })
    .buildSessionFactory();
  const [a, b, c] = [1, 2, 3].map(newElements[elementKind]);
  const items = {
    set: new Set([a, b]),
    map: new Map([
      [1, a],
      [2, b],
    ]),
  }[kind] ?? [a, b];
  factory.inTransaction((s) => s.save(make(Membership, { id: 1n, items })));
  const changed = factory.inTransaction((s) => {
    const { items } = s.get(Membership, 1n);
    if (kind === "map") {
      items.set(2, c);
    } else if (kind === "set") {
      items.add(c).delete([...items][1]);
    } else {
      items[1] = c;
    }
    return items;
  });
  const loaded = factory.inTransaction((s) => s.get(Membership, 1n).items);
  expect(identical(loaded, changed)).toBe(true);
  expect([...loaded.values()].map((item, i) => identical(item, [a, c][i]))).toEqual([true, true]);
});

const word = fc.constantFrom("a", "b", "", "O'Brien", "日本");
const at = (items, n) => [...items][n % [...items].length];
const bookOf = (author, n) => at(author.books, n) ?? library.book(0n, "unsaved");

const CHANGES = [
  ({ author, text }) => {
    author.name = text;
  },
  ({ author, text }) => {
    author.contact = text ? make(library.Contact, { name: null, phone: text }) : null;
  },
  ({ author, text }) => author.aliases.push(text),
  ({ author, n }) => author.aliases.splice(n % 3, 1),
  ({ author, text }) => {
    author.aliases = [text];
  },
  ({ author, text, n }) => author.fees.set(text, money(`${n}.25`, "USD")),
  ({ author, text }) => author.fees.delete(text),
  ({ author, n }) =>
    author.fees.forEach((fee) => {
      fee.amount = new BigDecimal(`${1000 + n}`);
    }),
  ({ author, text, newId }) => author.homes.add(library.home(`${newId()}`, text)),
  ({ author, n }) => at(author.homes, n)?.city !== null && author.homes.delete(at(author.homes, n)),
  ({ author, text, newId }) => author.books.add(library.book(newId(), text)),
  ({ author, other, n }) =>
    author.books.size &&
    ((book) => author.books.delete(book) && other.books.add(book))(bookOf(author, n)),
  ({ author, text, n, newId }) =>
    bookOf(author, n).chapters.splice(n % 2, 0, library.chapter(newId(), text)),
  ({ author, n }) => bookOf(author, n).chapters.splice(n % 3, 1),
  ({ author, n }) => bookOf(author, n).chapters.reverse(),
  ({ author, n, session }) =>
    bookOf(author, n).genres.add(session.get(library.Genre, BigInt(1 + (n % 2)))),
  ({ author, n }) => bookOf(author, n).genres.clear(),
  ({ session }) => session.flush(),
  ({ session }) => session.createQuery("from Book").list(),
];

test("random changes to a graph, then flush and reload, give that graph back", () => {
  const step = fc.record({
    change: fc.nat(CHANGES.length - 1),
    text: word,
    n: fc.nat(20),
    first: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
      const factory = library.openLibrary();
      const load = (s) => [s.get(library.Author, 1n), s.get(library.Author, 2n)];
      let last = 100n;
      const changed = factory.inTransaction((session) => {
        const authors = load(session);
        for (const { change, first, ...values } of steps) {
          const [author, other] = first ? authors : authors.toReversed();
          CHANGES[change]({ ...values, author, other, session, newId: () => ++last });
        }
        return authors;
      });
      const reloaded = factory.inTransaction(load);
      for (const { aliases } of [...changed, ...reloaded]) {
        aliases.sort();
      }
      factory.close();
      expect(identical(reloaded, changed)).toBe(true);
    }),
  );
});
