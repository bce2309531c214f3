import { bubblewrap, checkSandbox, container, slurm } from "@m2js/launchers";
import { bytesIn } from "@m2js/protocol/internal";
import { expect, test } from "vitest";

test.each([
  [1024, 1024],
  ["1048576", 2 ** 20],
  ["512M", 2 ** 29],
  ["1.5g", 1.5 * 2 ** 30],
  ["2 GiB", 2 ** 31],
  ["4GB", 2 ** 32],
])("%j is %d bytes", (size, bytes) => {
  expect(bytesIn(size)).toBe(bytes);
});

test.each<[(options: never) => unknown, unknown, string]>([
  [bubblewrap, null, "The options of bubblewrap must be an object, not null."],
  [bubblewrap, { memroy: "1G" }, 'no option "memroy". It has: memory, cpuTime'],
  [bubblewrap, { memory: 512 }, "memory of bubblewrap must be at least 1 MiB"],
  [bubblewrap, { disk: "lots" }, 'such as "512M" or "2G", not "lots"'],
  [bubblewrap, { cpuTime: 60 }, "cpuTime of bubblewrap must be a number of milliseconds"],
  [bubblewrap, { cpuTime: Number.POSITIVE_INFINITY }, "not Infinity"],
  [bubblewrap, { processes: 1.5 }, "processes of bubblewrap must be a whole number"],
  [bubblewrap, { readOnly: ["data"] }, 'absolute paths, each starting with "/"'],
  [container, { image: "--privileged" }, 'does not start with "-"'],
  [container, { runArguments: "--cpus 1" }, "must be an array of strings."],
  [slurm, { time: "1:00:00" }, "time of slurm must be a number of milliseconds"],
  [slurm, { partition: "" }, "partition of slurm must be text"],
  [slurm, { sandbox: container() }, "a container would outlive its job"],
])("refuses bad options (%#)", (launcher, options, message) => {
  expect(() => launcher(options as never)).toThrow(
    expect.objectContaining({
      code: "invalid-argument",
      message: expect.stringContaining(message),
    }),
  );
});

test("checkSandbox refuses a misspelt option", async () => {
  const transport = { name: "unused", open: () => Promise.reject(new Error("opened")) };
  await expect(checkSandbox(transport, { timout: 5 } as never)).rejects.toThrow(
    /no option "timout"/,
  );
});
