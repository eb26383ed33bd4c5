import { createServer } from "node:http";
import { button, expect, isLive, NARROW, openEditor, result, tab, test, write } from "./site";

const FACTORY = `import { Configuration } from "typecase";
class Item { id = 0n; name = "x"; }
const factory = new Configuration().addEntity(Item, { id: { name: "id", type: "long" }, properties: { name: "string" } }).buildSessionFactory();\n`;
const ENDLESS_SQL =
  "with recursive n(i) as (select 1 union all select i from n) select count(*) from n";

async function expectOutput(page, source, text) {
  await write(page, source);
  await expect(result(page)).toContainText(text);
}

const stillWorks = (page) =>
  expectOutput(page, 'console.log("still" + " working");', "still working");

test.use(NARROW);
test.beforeEach(({ page }) => openEditor(page));

for (const [name, source] of [
  ["an endless loop", "for (;;) {}"],
  ["endless SQL", `${FACTORY}factory.openSession().createSQLQuery("${ENDLESS_SQL}").list();`],
  ["a promise that never settles", "await new Promise(() => {});"],
  ["logging in a loop", "for (let i = 0; ; i++) console.log(i, { some: [i] });"],
]) {
  test(`${name} is stopped, its output is kept, and the next run works`, async ({ page }) => {
    await expectOutput(page, `console.log("so" + " far");\n${source}`, "stopped after 5 seconds");
    await expect(result(page)).toContainText("so far");
    if (name.startsWith("logging")) {
      await expect(result(page)).toContainText(/and [\d,]+ more/);
    }
    await stillWorks(page);
  });
}

test("Stop ends a run", async ({ page }) => {
  await isLive(page);
  await write(page, "for (;;) {}");
  await button(page, "Stop").click();
  await expect(result(page)).toContainText("The run was stopped.");
  await stillWorks(page);
});

async function runAgain(page, press = () => button(page, "Run").click()) {
  const number = Number(await result(page).getAttribute("data-run"));
  await press();
  await expect(result(page)).toHaveAttribute("data-run", String(number + 1));
}

/** Runs until a worker serves twice, which the first one never does. */
async function reachReusedWorker(page) {
  await expectOutput(page, 'console.log("cl" + "ean");', "clean");
  await expect(async () => {
    const frame = await page.locator("iframe").elementHandle();
    await runAgain(page);
    await runAgain(page, () =>
      page.getByRole("textbox", { name: "Script" }).press("ControlOrMeta+Enter"),
    );
    expect(await frame.evaluate((element) => element.isConnected)).toBe(true);
  }).toPass();
}

test("Run and Ctrl+Enter run again, and nothing that a script leaves is seen by the next", async ({
  page,
}) => {
  for (const [i, target] of [
    "globalThis",
    "Array.prototype",
    "StringType.INSTANCE",
    "BigDecimal.prototype",
  ].entries()) {
    await reachReusedWorker(page);
    await expectOutput(
      page,
      `import { BigDecimal, StringType } from "typecase";
      const it: any = ${target};
      console.log("mark ${i} is", (it.mark = (it.mark ?? 0) + 1));`,
      `mark ${i} is 1`,
    );
    await runAgain(page);
    await expect(result(page)).toContainText(`mark ${i} is 1`);
  }
  await reachReusedWorker(page);
  await expectOutput(
    page,
    'import { roundTrip } from "typecase";\nself.setInterval(() => roundTrip("string", ["ghost"]), 50);\nconsole.log("ha" + "unted");',
    "haunted",
  );
  await expectOutput(
    page,
    'await new Promise((done) => setTimeout(done, 300));\nconsole.log("qu" + "iet");',
    "quiet",
  );
  await expect(result(page)).not.toContainText("ghost");
});

test("errors show the script's own line", async ({ page }) => {
  await expectOutput(page, "\n\nconst a = ;", "SyntaxError at line 3");
  await expectOutput(
    page,
    `${FACTORY}console.log("kept");\nfactory.openSession().createSQLQuery("select * from nope").list();`,
    "SQLGrammarException at line 5",
  );
  await expect(result(page)).toContainText("kept");
  await expectOutput(
    page,
    '\nasync function main() { throw new Error("not awaited"); }\nmain();',
    "Error at line 2",
  );
  await expectOutput(
    page,
    "function deeper(): never { return deeper(); }\ndeeper();",
    "RangeError at line 1",
  );
});

test("a forged message changes nothing, and a corrupted one is refused", async ({ page }) => {
  await expectOutput(
    page,
    `const forged = { kind: "entry", list: "notes", entry: "FORGED" };
    postMessage(forged);
    const native = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function () { native.call(this, forged); };
    console.log("genuine" + " line");`,
    "genuine line",
  );
  await expect(result(page)).not.toContainText("FORGED");
  await expectOutput(
    page,
    '(Array.prototype as any).join = () => ({ not: "text" });\nconsole.log(1);',
    "sent a message that is not valid",
  );
  await stillWorks(page);
});

test("markup in values, names and errors is shown as text", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)><b id=injected>";
  await expectOutput(
    page,
    `import { roundTrip } from "typecase";
    const markup = "${markup}";
    roundTrip("string", [markup], { columns: [markup] });
    console.log(markup);
    throw new Error(markup);`,
    "Error at line 5",
  );
  for (const view of ["Round trip", "SQL", "Tables", "Console"]) {
    await tab(page, view).click();
    await expect(result(page)).toContainText(markup);
    await expect(result(page).locator("img, #injected")).toHaveCount(0);
  }
});

test("a script reaches neither storage nor a server", async ({ page, allow }) => {
  allow(/Content Security Policy|Request to http:\/\/127/);
  let connections = 0;
  const server = createServer((_, response) =>
    response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end(),
  ).on("connection", () => connections++);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  await expectOutput(
    page,
    `const opens = (it: any) => new Promise((yes, no) => { it.onopen = it.onload = it.onsuccess = yes; it.onerror = no; });
    const attempts = [
      () => fetch("${url}", { mode: "no-cors" }),
      () => { const request = new XMLHttpRequest(); request.open("GET", "${url}"); const done = opens(request); request.send(); return done; },
      () => opens(new WebSocket("${url.replace("http", "ws")}")),
      () => opens(new EventSource("${url}")),
      () => importScripts("${url}"),
      () => (0, eval)('import("${url}")'),
      () => (globalThis as any).localStorage.length,
      () => opens(indexedDB.open("a")),
      () => caches.keys(),
      () => navigator.storage.getDirectory(),
    ];
    const outcomes = await Promise.allSettled(attempts.map(async (attempt) => attempt()));
    console.log("origin", origin, "refused", outcomes.filter(({ status }) => status === "rejected").length);`,
    "origin null refused 10",
  );
  expect(connections).toBe(0);
  await fetch(url);
  expect(connections).toBe(1);
  server.close().closeAllConnections();
});

test("100,000 rows give a small report, and the page answers meanwhile", async ({ page }) => {
  await write(
    page,
    `${FACTORY}factory.inTransaction((session) => {
    for (let id = 0n; id < 100000n; id++) session.save(Object.assign(new Item(), { id }));
  });`,
  );
  // Whether the run ends by itself or at the time limit, the log is cut short.
  await tab(page, "SQL").click();
  await expect(result(page)).toContainText(/and [\d,]{5,} more/);
  expect(await result(page).locator("*").count()).toBeLessThan(2000);
});

test("the SQL prompt reads and changes the run's database, under the watchdog", async ({
  page,
}) => {
  await isLive(page);
  await tab(page, "Tables").click();
  const execute = async (sql, text) => {
    await page.getByLabel("SQL prompt").fill(sql);
    await page.keyboard.press("Enter");
    await expect(page.locator("[data-part=sql-answer]")).toContainText(text);
  };
  await execute("update sample_1 set currency = 'NOK' where id = 1", "1 row changed");
  await execute(ENDLESS_SQL, "stopped after 5 seconds");
  await execute("select nope", "no such column");
  await execute("begin; delete from sample_1", "left open, so it was rolled back");
  await execute("select * from sample_1 where amount > 20", "holds decimals as text");
  await execute("select amount || currency from sample_1", '"19.90NOK"');
});

test.describe("on a machine in another time zone", () => {
  test.use({ timezoneId: "Asia/Kathmandu" });

  test("a run is in UTC", async ({ page }) => {
    await expectOutput(
      page,
      `import { roundTrip, Timestamp } from "typecase";
      const dates = [new Date(2011, 0, 21, 21), new Date("2011-01-21T21:00"), new Date("Jan 21 2011 21:00"), Timestamp.valueOf("2011-01-21 21:00:00")];
      console.log([...new Set(roundTrip(Date, dates).map(({ cells, loaded }) => cells + " " + loaded!.getHours() + " " + new Date(+loaded!)))].join("|"), "end");`,
      "2011-01-21 21:00:00.0 21 Fri Jan 21 2011 21:00:00 GMT+0000 (Coordinated Universal Time) end",
    );
    await expect(result(page)).not.toContainText("|");
    await expectOutput(
      page,
      `const hour = { hour: "numeric", hourCycle: "h23" } as const;
      const zones = [Temporal.Now.timeZoneId(), globalThis.Temporal.Now.zonedDateTimeISO().timeZoneId, Intl.DateTimeFormat().resolvedOptions().timeZone];
      const hours = [new Intl.DateTimeFormat("en", hour).format(0), new Temporal.Instant(0n).toLocaleString("en", hour), new Date(0).toLocaleString("en", { ...hour, timeZone: undefined })];
      console.log([...zones, ...hours].join("/"));`,
      "UTC/UTC/UTC/00/00/00",
    );
  });
});
