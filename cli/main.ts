#!/usr/bin/env node
import { readdirSync, readFileSync } from "node:fs";
import { ToolError, UsageError } from "../generators/core/errors.js";
import { matchName, unknownName } from "../generators/core/suggest.js";
import { packagePath } from "../generators/core/templates.js";
import { HardwareError } from "../testbench/core/failure.js";
import { readInvocation, splitArguments } from "./arguments.js";
import { type Command, EXIT } from "./command.js";
import { commandHelp, mainHelp } from "./help.js";
import { labelled, print, printJson } from "./output.js";

const commandNames = readdirSync(new URL("commands", import.meta.url))
  .filter((file) => file.endsWith(".js"))
  .map((file) => file.slice(0, -3));

/** Commands load on demand, so that `generate` does not pay for the simulator. */
async function loadCommand(name: string): Promise<Command> {
  return ((await import(`./commands/${name}.js`)) as { default: Command }).default;
}

async function dispatch([first, ...words]: readonly string[]): Promise<number> {
  if (first === "--version" || first === "-V") {
    await print(
      (JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string })
        .version,
    );
    return EXIT.good;
  }
  if (first === "help" && words.length > 0) return dispatch([...words, "--help"]);
  if (first === undefined || ["help", "--help", "-h"].includes(first)) {
    const help = mainHelp(
      new Map(
        await Promise.all(
          commandNames.map(async (name) => [name, await loadCommand(name)] as const),
        ),
      ),
    );
    await (first ? print : console.error)(help);
    return first ? EXIT.good : EXIT.usage;
  }
  const name = matchName(first, commandNames);
  if (!name) throw new UsageError(unknownName("command", first, commandNames));
  const command = await loadCommand(name);
  const given = splitArguments(command, words);
  if (!given.wantsHelp) return command.run(await readInvocation(name, command, given));
  await print(commandHelp(name, command, given.block));
  return EXIT.good;
}

function explain(error: unknown): { code: number; message: string } {
  if (error instanceof UsageError) return { code: EXIT.usage, message: error.message };
  if (error instanceof HardwareError) return { code: EXIT.hardware, message: error.message };
  if (error instanceof ToolError) return { code: EXIT.tool, message: error.message };
  const { syscall, code = "", message, stack } = error as NodeJS.ErrnoException;
  if (syscall)
    return {
      code: ["ENOSPC", "EDQUOT", "EFBIG", "EIO"].includes(code) ? EXIT.tool : EXIT.usage,
      message,
    };
  return {
    code: EXIT.tool,
    message: `Gatewright has a bug; please report it with this command.\n${stack ?? error}`,
  };
}

// A reader that has seen enough, such as `head`, ends us as SIGPIPE would: quietly, and not as a pass.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE" && stream === process.stdout)
      console.error(labelled("error", error.message));
    process.exit(error.code === "EPIPE" ? 141 : EXIT.tool);
  });
}

const words = process.argv.slice(2);
try {
  process.exitCode = await dispatch(words);
} catch (error) {
  const { code, message } = explain(error);
  console.error(labelled("error", message));
  if (words.includes("--json")) await printJson({ error: message, exitCode: code });
  process.exitCode = code;
}
