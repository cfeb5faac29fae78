import { availableParallelism, devNull } from "node:os";
import { execa, type Options, type ResultPromise } from "execa";
import pLimit from "p-limit";
import { onExit } from "signal-exit";
import { ToolError } from "../generators/core/errors.js";

const processGroups = new Set<number>();

export function killGroup(pid: number | undefined): void {
  try {
    if (pid !== undefined) process.kill(-pid, "SIGKILL");
  } catch {
    // It has already ended.
  }
}

onExit(() => processGroups.forEach(killGroup));

/** Starts a tool in a process group of its own, so that its helpers end with it and with us. */
export function startTool(
  command: string,
  args: readonly string[],
  options: Options,
): ResultPromise {
  const child: ResultPromise = execa(command, args, { ...options, detached: true, reject: false });
  const { pid } = child;
  if (pid !== undefined) {
    processGroups.add(pid);
    child.on("exit", () => processGroups.delete(pid));
  }
  return child;
}

export class MissingTool extends ToolError {
  constructor(readonly command: string) {
    super(`${command} is not installed, or not on PATH.\nRun \`gatewright setup\` to install it.`);
  }
}

/** A long log's start and end, where its first error and its summary are. */
export function excerpt(log: string): string {
  const lines = log
    .trim()
    .split("\n")
    .map((line) => line.slice(0, 300));
  return (lines.length > 40 ? [...lines.slice(0, 20), "...", ...lines.slice(-20)] : lines).join(
    "\n",
  );
}

const processors = pLimit(availableParallelism());

/** Runs a tool to its end, and returns all that it printed. A failure carries the tool's own words. */
export function runTool(command: string, args: readonly string[], cwd?: string): Promise<string> {
  return processors(async () => {
    // With TMPDIR inside our own scratch, a killed compiler leaves nothing behind. It is relative,
    // and readline gets no settings, because newer Yosys drives ABC's prompt and can hang on either.
    const env = cwd === undefined ? {} : { TMPDIR: ".", INPUTRC: devNull };
    const result = await startTool(command, args, {
      cwd,
      env,
      all: true,
      stdin: "ignore",
      maxBuffer: 5e8,
    });
    if (result.code === "ENOENT") throw new MissingTool(command);
    if (result.failed) {
      const ending = result.signal ?? result.code ?? `exit code ${result.exitCode}`;
      throw new ToolError(`${command} failed (${ending}):\n${excerpt(String(result.all ?? ""))}`);
    }
    return String(result.all);
  });
}

const answers = new Map<string, Promise<string>>();

/** As `runTool`, for a question whose answer holds for the life of the process. */
export function askTool(command: string, ...args: string[]): Promise<string> {
  const key = JSON.stringify([process.env.PATH, command, args]);
  const answer = answers.get(key) ?? runTool(command, args).then((text) => text.trim());
  answers.set(key, answer);
  return answer;
}
