// The ORMs that the benchmark compares with. Each saves the rows in one transaction, and loads them.
import { drizzle } from "drizzle-orm/sql-js";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import initSqlJs from "sql.js";
import { DataSource, EntitySchema } from "typeorm";

/** @typedef {{ id: number, amount: string, currency: string }} Row */
/** @typedef {(rows: Row[]) => Promise<() => unknown[] | Promise<unknown[]>>} Contender */

const SQL = await initSqlJs();
const CREATE =
  "create table product (id bigint not null, amount text, currency text, primary key (id))";
const BATCH = 500;

/** @type {(rows: Row[]) => Row[][]} */
const batchesOf = (rows) =>
  Array.from({ length: Math.ceil(rows.length / BATCH) }, (_, i) =>
    rows.slice(i * BATCH, (i + 1) * BATCH),
  );

/** @type {Record<string, Contender>} */
export const PEERS = {
  async "sql.js by hand"(rows) {
    const database = new SQL.Database().run(CREATE);
    return () => {
      database.run("begin");
      const insert = database.prepare("insert into product values (?, ?, ?)");
      for (const { id, amount, currency } of rows) {
        insert.run([id, amount, currency]);
      }
      database.run("commit");
      const select = database.prepare("select id, amount, currency from product");
      const loaded = [];
      while (select.step()) {
        const [id, amount, currency] = select.get();
        loaded.push({ id, price: { amount, currency } });
      }
      return loaded;
    };
  },

  async Drizzle(rows) {
    const product = sqliteTable("product", {
      id: integer().primaryKey(),
      amount: text(),
      currency: text(),
    });
    const database = drizzle(new SQL.Database().run(CREATE));
    return () => {
      database.transaction((transaction) =>
        batchesOf(rows).forEach((batch) => transaction.insert(product).values(batch).run()),
      );
      return database.select().from(product).all();
    };
  },

  async TypeORM(rows) {
    const product = new EntitySchema({
      name: "product",
      columns: {
        id: { type: "integer", primary: true },
        amount: { type: "text" },
        currency: { type: "text" },
      },
    });
    const source = await new DataSource({
      type: "sqljs",
      driver: SQL,
      entities: [product],
    }).initialize();
    await source.query(CREATE);
    return async () => {
      await source.transaction(async (manager) => {
        for (const batch of batchesOf(rows)) {
          await manager.insert(product, batch);
        }
      });
      return source.manager.find(product);
    };
  },
};
