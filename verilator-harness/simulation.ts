import { existsSync } from "node:fs";
import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { ToolError } from "../generators/core/errors.js";
import type { BuildRequest, Executable } from "./backend.js";
import { buildWithIcarus } from "./icarus.js";
import type { Pinout } from "./pinout.js";
import { makeScratch, removeScratch } from "./scratch.js";
import { excerpt, killGroup, MissingTool, startTool } from "./tools.js";
import { buildWithVerilator } from "./verilator.js";
import {
  type Answer,
  type DriverOptions,
  decodeAnswer,
  decodeHeader,
  encodeFeed,
  encodeReset,
  encodeSetup,
  type Feed,
  HEADER_BYTES,
  type Header,
} from "./wire-format.js";

export type Simulator = "verilator" | "icarus";

export function buildSimulation(simulator: Simulator, request: BuildRequest): Promise<Executable> {
  return simulator === "icarus" ? buildWithIcarus(request) : buildWithVerilator(request);
}

export interface SimulationOptions extends DriverOptions {
  /** Where the waveform goes, if the build traces one. */
  readonly wave?: string;
  readonly plusArguments?: readonly string[];
  onCycle?(cycle: number): void;
}

const KEPT_LOG_CHARACTERS = 20_000;

/** How long one simulated cycle may take before we call it a zero-delay loop. */
function frozenSeconds(): number {
  return Number(process.env.GATEWRIGHT_WATCHDOG) || 300;
}

/** A running simulator. Feeds are answered in order, and may be sent ahead. */
export class Simulation {
  private readonly folder = makeScratch();
  private readonly commands: Writable;
  private readonly pid: number | undefined;
  private readonly ended: Promise<void>;
  private readonly waiting: { resolve(answer: Answer): void; reject(error: Error): void }[] = [];
  private readonly watchdog = setInterval(() => this.checkLife(), 1000).unref();
  private silentSeconds = 0;
  private frozen = false;
  private ending: Answer | Error | undefined;
  private header: Header | undefined;
  private received: Buffer[] = [];
  private receivedBytes = 0;
  private log = "";
  cycle = 0;

  constructor(
    executable: Executable,
    private readonly pinout: Pinout,
    private readonly options: SimulationOptions,
  ) {
    const args = [...executable.args, ...(options.plusArguments ?? [])];
    const child = startTool(executable.command, args, {
      cwd: this.folder,
      buffer: false,
      stdio: ["pipe", "pipe", "pipe", "pipe"],
    });
    this.pid = child.pid;
    this.commands = child.stdin as Writable;
    // The exit status, not a broken pipe, says what went wrong.
    this.commands.on("error", () => {});
    (child.stdio.at(3) as Readable).on("data", (chunk: Buffer) => this.receive(chunk));
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on("data", (chunk: Buffer) => {
        this.log = (this.log + chunk.toString()).slice(-KEPT_LOG_CHARACTERS);
      });
    }
    this.ended = child.then((result) => this.end(executable.command, result));
    this.commands.write(encodeSetup(pinout, options));
  }

  /** One cycle of reset. Whatever was in flight is forgotten. */
  reset(): void {
    this.commands.write(encodeReset());
  }

  feed(feed: Feed): Promise<Answer> {
    const message = encodeFeed(this.pinout, feed);
    const answer = new Promise<Answer>((resolve, reject) => this.waiting.push({ resolve, reject }));
    // A feed that was sent ahead of a failure is never awaited.
    answer.catch(() => {});
    if (this.ending) this.settleWaiting(this.ending);
    else this.commands.write(message);
    return answer;
  }

  async close(): Promise<void> {
    const { wave } = this.options;
    if (wave) this.commands.end();
    else killGroup(this.pid);
    await this.ended;
    try {
      const trace = join(this.folder, "wave.vcd");
      if (wave && existsSync(trace)) await copyFile(trace, wave);
    } finally {
      removeScratch(this.folder);
    }
  }

  private receive(chunk: Buffer): void {
    this.silentSeconds = 0;
    this.received.push(chunk);
    this.receivedBytes += chunk.length;
    for (;;) {
      const bytes = this.take(this.header?.bodyBytes ?? HEADER_BYTES);
      if (!bytes) return;
      const { header } = this;
      this.header = header ? undefined : decodeHeader(bytes);
      if (!header) continue;
      this.cycle = header.cycle;
      this.options.onCycle?.(header.cycle);
      if (header.isAnswer) this.waiting.shift()?.resolve(decodeAnswer(this.pinout, header, bytes));
    }
  }

  private take(length: number): Buffer | undefined {
    if (this.receivedBytes < length) return undefined;
    const all = (this.received.length === 1 && this.received[0]) || Buffer.concat(this.received);
    this.received = [all.subarray(length)];
    this.receivedBytes -= length;
    return all.subarray(0, length);
  }

  private checkLife(): void {
    this.silentSeconds = this.waiting.length > 0 ? this.silentSeconds + 1 : 0;
    if (this.silentSeconds <= frozenSeconds()) return;
    this.frozen = true;
    killGroup(this.pid);
  }

  private end(
    command: string,
    result: { code?: string; signal?: string; exitCode?: number },
  ): void {
    clearInterval(this.watchdog);
    const stopped = (why: string): Answer => ({
      cycle: this.cycle,
      accepted: [],
      replies: [],
      fault: { kind: "stopped", cycle: this.cycle, detail: `${why}\n${excerpt(this.log)}`.trim() },
    });
    if (result.code === "ENOENT") this.ending = new MissingTool(command);
    else if (this.frozen)
      this.ending = stopped(`simulated time stood still for ${frozenSeconds()} s`);
    else if (result.exitCode === 0) this.ending = stopped("the design ended the simulation");
    else {
      const how = result.signal ?? result.code ?? `exit code ${result.exitCode}`;
      this.ending = new ToolError(`the simulator failed (${how}):\n${excerpt(this.log)}`);
    }
    this.settleWaiting(this.ending);
  }

  private settleWaiting(ending: Answer | Error): void {
    for (const { resolve, reject } of this.waiting.splice(0)) {
      if (ending instanceof Error) reject(ending);
      else resolve(ending);
    }
  }
}
