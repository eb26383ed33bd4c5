import fc from "fast-check";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { draftSlot, markRun, NO_DRAFT, sharedExampleId } from "./drafts";
import { isExerciseSolved } from "./progress";
import { decodeScriptFile } from "./script-file";
import { fromFragment, isShareFragment, toFragment } from "./share-link";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8").trim();
const SOURCE = 'console.log("naïve 日本語");\n';
let stored;

beforeEach(() => {
  stored = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
    removeItem: (key) => stored.delete(key),
  });
});

describe("released formats still open", () => {
  test("draft 1", () => {
    stored.set("typecase:draft:a", fixture("draft-v1.json"));
    expect(draftSlot("a").read().value).toEqual({
      source: SOURCE,
      replaced: "// before\n",
      unfinished: true,
    });
  });
  test("draft 2", () => {
    stored.set("typecase:draft:a", fixture("draft-v2.json"));
    expect(draftSlot("a").read().value).toMatchObject({
      source: "c",
      replaced: "b",
      earlier: ["a"],
      database: "postgresql",
    });
  });
  test("link 2", async () => {
    expect(await fromFragment(fixture("link-v2.txt"))).toMatchObject({
      source: SOURCE,
      database: "postgresql",
    });
    expect(await toFragment(SOURCE, "postgresql")).toMatch(/^#script=2\.postgresql\./);
  });
  test("progress 1", () => {
    stored.set("typecase:progress:types", fixture("progress-v1.json"));
    expect([isExerciseSolved("types"), isExerciseSolved("entities")]).toEqual([true, false]);
  });
  test("link 1", async () =>
    expect((await fromFragment(fixture("link-v1.txt"))).source).toBe(SOURCE));
});

describe("drafts", () => {
  test.each(["{oops", "null", '{"version":2,"source":"newer"}', '{"version":1,"source":5}'])(
    "%s is neither overwritten nor removed",
    (text) => {
      stored.set("typecase:draft:a", text);
      const slot = draftSlot("a");
      expect([slot.write(NO_DRAFT), slot.write(null)]).toEqual(["unreadable", "unreadable"]);
      slot.setAside();
      expect([slot.write(NO_DRAFT), [...stored.values()][0]]).toEqual([undefined, text]);
    },
  );

  test("the end of a run does not undo a later edit", () => {
    const slot = draftSlot("a");
    slot.write({ ...NO_DRAFT, source: "newer" });
    markRun(slot, "older", true);
    expect(slot.read().value).toEqual({ ...NO_DRAFT, source: "newer" });
  });
});

describe("links", () => {
  test("any script comes back", () =>
    fc.assert(
      fc.asyncProperty(
        fc.string({ unit: "binary" }),
        async (text) =>
          (await fromFragment(await toFragment(`\ufeff${text}`))).source === `\ufeff${text}`,
      ),
    ));

  test.each([
    ["an escaped =", (link) => link.replace("=", "%3D")],
    ["a full stop escaped twice", (link) => link.replace(".", "%252E")],
    ["a line break", (link) => `${link.slice(0, 20)}%0D%0A${link.slice(20)}`],
    ["a full stop after it", (link) => `${link}.`],
    ["words after it", (link) => `${link}%20look`],
  ])("a link with %s opens the same script and the same draft", async (_, mangle) => {
    const link = fixture("link-v1.txt");
    const script = await fromFragment(mangle(link));
    expect([isShareFragment(mangle(link)), script]).toEqual([
      true,
      { source: SOURCE, database: "sqlite", fragment: link },
    ]);
    expect(sharedExampleId(script, mangle(link))).toBe(
      `shared/${SOURCE.length}-${link.slice(-24)}`,
    );
  });

  test("a draft under a link with a full stop still opens", async () => {
    const link = `${fixture("link-v1.txt")}.`;
    const id = `shared/${SOURCE.length}-${link.slice(-24)}`;
    stored.set(`typecase:draft:${id}`, fixture("draft-v1.json"));
    expect(sharedExampleId(await fromFragment(link), link)).toBe(id);
  });

  test.each(["link-v1.txt", "link-v2.txt"])("%s, cut anywhere, says so", async (name) => {
    const link = fixture(name);
    for (let end = 4; end < link.length; end++) {
      await expect(fromFragment(link.slice(0, end))).rejects.toThrow("cut off");
    }
  });

  test("a newer format and an oversized script are refused", async () => {
    await expect(fromFragment("#script=3.abc")).rejects.toThrow("newer");
    await expect(
      fromFragment(`#script=1.${deflateSync(Buffer.alloc(50e6, 32)).toString("base64url")}`),
    ).rejects.toThrow("1 MB");
  });
});

describe("files", () => {
  const crlf = SOURCE.replace("\n", "\r\n");
  test.each([
    ["UTF-8", Buffer.from(SOURCE)],
    ["UTF-8 with a mark and CRLF", Buffer.from(`\ufeff${crlf}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${crlf}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${SOURCE}`, "utf16le").swap16()],
    ["UTF-16LE with no mark", Buffer.from(SOURCE, "utf16le")],
  ])("%s", (_, bytes) => expect(decodeScriptFile(bytes)).toEqual({ source: SOURCE }));

  test("Windows-1252 is read, and the guess is told", () => {
    expect(decodeScriptFile(Buffer.from([0x61, 0x0a, 0x80, 0xe9, 0x93]))).toEqual({
      source: "a\n€é“",
      notice: expect.stringContaining('line 2 has "€"'),
    });
  });

  test.each([
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0]), "not a text file"],
    [Buffer.from([0xff, 0xfe, 0x61]), "damaged"],
    [Buffer.alloc(1024 * 1024 + 1, 32), "1 MB"],
  ])("refusal %#", (bytes, message) => expect(() => decodeScriptFile(bytes)).toThrow(message));
});
