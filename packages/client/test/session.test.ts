import { M2Error, Rational } from "@m2js/algebra-types";
import { Ref } from "@m2js/client";
import { parse } from "@m2js/parser";
import { describe, expect, test } from "vitest";
import { failure, ownSession, sharedSession } from "./live-session.js";

const s = sharedSession();

describe("raw code", () => {
  test("m2 gives M2's external string, or null", async () => {
    expect(await s.m2("1 + 1")).toBe("2");
    expect(await s.m2("1.2")).toBe(".12p53e1");
    expect(parse(".12p53e1")).toBe(1.2);
    expect(await s.m2("new MutableList from {1}")).toBeNull();
  });

  test("starts with the first call, and keeps its state", async () => {
    const own = ownSession();
    expect(own.version).toBeUndefined();
    await own.m2("a = 1");
    expect(own.version).toMatch(/^1\.\d+/);
    expect(await own.m2("a")).toBe("1");
    const ref = await own.evaluate.ref("5");
    expect(await own.ls()).toEqual(["a"]);
    expect(await own.ls({ all: true })).toEqual(expect.arrayContaining(["a", ref.name]));
    expect(await own.exists(["a", "b"])).toEqual([true, false]);
    await own.rm("a", ["never"]);
    expect(await own.exists("a")).toBe(false);
    expect(await own.ls()).toEqual([]);
    expect((await failure(own.rm("gb"))).message).toContain("gb is not a variable of yours");
    expect(`${await own.cwd()}/`).toBe(await own.evaluate("currentDirectory()"));
  });

  test("oo is the last result, whatever is asked in between", async () => {
    await s.m2("5");
    await s.m2("6");
    await s.m2("null");
    await s.ls();
    await failure(s.m2("1/0"));
    expect(await s.evaluate("{oo, ooo}")).toEqual([6n, 5n]);
  });

  test("as at M2's prompt, a top-level := lasts and a command runs", async () => {
    await s.m2`lasting := ${5}; f = n -> (inner := n); f 1`;
    expect([await s.m2("lasting"), await s.exists("inner")]).toEqual(["5", false]);
    await s.m2("clearAll");
    expect(await s.ls()).toEqual([]);
  });

  test("run gives what was printed and what M2 would display", async () => {
    await s.m2("R = QQ[x]");
    expect(await s.run("print 5; R^2")).toEqual({ output: "5\n", pretty: " 2\nR", type: "Module" });
    expect(await s.run("<< 1;  null")).toEqual({ output: "1", pretty: "", type: "Nothing" });
  });

  test.each([
    ["", null],
    ["-- a lone comment", null],
    ["k = 2\nk = k + 1\n\nk * 2 -- six", 6n],
    ["k := 4; k", 4n],
    ["1 + (", /syntax error/],
    ['"abc', /EOF in string/],
    ["1)", /unmatched/],
    ["-* open", /comment|EOF/],
    ["gb = 4", /protected/],
    ["throw 3", /unhandled throw/],
    ["1 + if", /syntax error/],
  ])("%j ends at once, and the next call is right", async (code, expected) => {
    if (expected instanceof RegExp)
      expect((await failure(s.evaluate(code))).message).toMatch(expected);
    else expect(await s.evaluate(code)).toBe(expected);
    expect(await s.evaluate("40 + 2")).toBe(42n);
  });
});

describe("errors", () => {
  test("carry M2's message and the place, and none of our frames", async () => {
    const error = await failure(s.m2("u + 1"));
    expect(error).toBeInstanceOf(M2Error);
    expect(error).toMatchObject({ code: "evaluation", line: 1, column: 3 });
    expect(error.m2Message).toMatch(
      /^no method for binary operator \+ applied to objects:\n +u \(of class Symbol\)/,
    );
    expect(error.message).not.toMatch(/currentString|stdio|m2js|back ?trace|\.m2/);
  });

  test.each([
    ["1;\n2;\n  {1}#5", 3, 6],
    ['"é😀";\t{1}#5', 1, 10],
    ["g = n -> (\n {n}#5 );\n1 + g 2", 2, 5],
  ])("%j fails at %i:%i", async (code, line, column) => {
    expect(await failure(s.m2(code))).toMatchObject({ line, column });
  });

  test("in a function from an earlier call point at this call", async () => {
    await s.m2("\n\n\nearlier = n -> 1 + {n}#5");
    expect(await failure(s.m2("k = 1;\nk = 1 + earlier 2; k"))).toMatchObject({ line: 2 });
  });

  test("in a template count each value as it is written", async () => {
    for (const call of [s.m2`${[1]}#7`, s.m2`${[1]}#7;`]) {
      const error = await failure(call);
      expect(error).toMatchObject({ line: 1, column: 5 });
      expect(error.message).not.toContain("m2js");
    }
  });

  test("are not streamed, but text that looks like one is", async () => {
    let output = "";
    const listening = s.withOptions({ onOutput: (text) => (output += text) });
    const fake = "currentString:1:1:(3):[1]: error: fake";
    expect(await listening.evaluate`print ${fake}; 7`).toBe(7n);
    expect((await failure(listening.m2('<< "so far"; error "real"'))).m2Message).toBe("real");
    expect(output.trim()).toBe(`${fake}\nso far`);
    expect((await failure(s.m2`print ${fake}; error "real"`)).m2Message).toBe("real");
  });

  test("in onOutput stop the call, not the session", async () => {
    const onOutput = () => {
      throw new RangeError("mine");
    };
    expect(await failure(s.withOptions({ onOutput }).m2("while true do print 1"))).toBeInstanceOf(
      RangeError,
    );
    expect(await s.m2("1")).toBe("1");
  });

  test.each([
    [() => s.m2(5), /Expected M2 code/],
    [() => s.evaluate`${undefined}`, /Cannot send undefined/],
    [() => s.evaluate`${{ a: 1 }}`, /Cannot send an object/],
    [() => s.evaluate`"a ${1}"`, /inside an M2 string/],
    [() => s.evaluate("1", 2), /in a template/],
    [async () => s.withOptions({ timeout: -1 }), /positive number/],
    [async () => s.withOptions({ timeOut: 1 }), /no option "timeOut"/],
    [() => s.exists([1]), /name of a variable/],
  ])("bad arguments say what is wrong (%#)", async (call, message) => {
    expect(await failure(call())).toMatchObject({
      code: "invalid-argument",
      message: expect.stringMatching(message),
    });
  });
});

describe("templates", () => {
  test("carry values, Refs and promises, never code", async () => {
    const attack = '"; error "ran"; "';
    expect(await s.evaluate`${attack}`).toBe(attack);
    expect(
      await s.evaluate`${new Rational(1, 3)} * ${s.evaluate.ref("6")} + ${Promise.resolve(1)}`,
    ).toEqual(new Rational(3));
    expect(await s.evaluate`${-2}^2`).toBe(4n);
  });

  test("leave their values with the functions that they define", async () => {
    await s.m2`addTen = n -> n + ${10}`;
    expect(await s.evaluate`addTen ${1}`).toBe(11n);
  });

  test("take an array as it was at the call", async () => {
    const list = [1];
    const sum = s.evaluate`sum ${list}`;
    list.push(100);
    expect(await sum).toBe(1n);
  });

  test("may be given a promise that waits for a later call", async () => {
    expect(await s.evaluate`${s.evaluate("1").then((n) => s.evaluate`${n} + 1`)} + 1`).toBe(3n);
  });
});

describe("Refs", () => {
  test("stay in M2 under their name until they are released", async () => {
    const ref = await s.evaluate.ref("{1, 2}");
    expect(ref).toBeInstanceOf(Ref);
    expect(String(ref)).toBe(`Ref(${ref.name}: List)`);
    expect(await s.m2(`#${ref.name}`)).toBe("2");
    const before = ref.value();
    await ref.release();
    await ref.release();
    expect(await before).toEqual([1n, 2n]);
    expect(await s.exists(ref.name)).toBe(false);
    expect((await failure(ref.value())).message).toContain("has been released");
  });

  test("are released by `await using`, and by the garbage collector", async () => {
    let name: string;
    {
      await using ref = await s.evaluate.ref("1");
      name = ref.name;
    }
    expect(await s.exists(name)).toBe(false);
    name = await s.evaluate.ref("1").then((ref) => ref.name);
    await expect.poll(() => gc() ?? s.exists(name), { timeout: 20_000 }).toBe(false);
  });

  test("stand for what has no value, at any depth", async () => {
    const [one, [opaque]] = await s.evaluate("{1, {mutableIdentity(ZZ, 2)}}");
    expect([one, opaque.type]).toEqual([1n, "MutableMatrix"]);
    expect(await opaque.value()).toBe(opaque);
    expect(await s.evaluate`numRows ${opaque}`).toBe(2n);
  });

  test("keep a sequence whole, and do not cross sessions", async () => {
    const ref = await s.evaluate.ref("1:5");
    expect(await ref.value()).toEqual([5n]);
    expect((await failure(ownSession().evaluate`${ref}`)).message).toContain("another session");
  });
});
