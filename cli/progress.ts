import type { Progress } from "../library/progress.js";
import { table } from "./output.js";

const REDRAW_MILLISECONDS = 125;
const LOG_MILLISECONDS = 15_000;

export interface Display {
  readonly update: Progress;
  /** Takes a design off the display, and leaves `line` in its place. */
  finish(design: string, line?: string): void;
}

/** Shows progress on standard error while `action` runs: live on a terminal, plain lines in a log. */
export async function withProgress<T>(
  action: (display: Display) => Promise<T>,
  options: { quiet?: boolean } = {},
): Promise<T> {
  const isLive = process.stderr.isTTY && process.env.TERM !== "dumb" && !process.env.CI;
  const live = isLive
    ? (await import("log-update")).createLogUpdate(process.stderr, { showCursor: true })
    : undefined;
  const active = new Map<string, { phase: string; detail: string; since: number }>();
  const rows = (): string =>
    table(
      [...active].map(([design, { phase, detail, since }]) => [
        design,
        phase,
        `${Math.round((Date.now() - since) / 1000)} s`,
        detail,
      ]),
    );
  const draw = (): void => {
    if (active.size > 0) (live ?? console.error)(rows());
  };
  const timer = setInterval(draw, live ? REDRAW_MILLISECONDS : LOG_MILLISECONDS).unref();
  try {
    return await action({
      update(design, phase, detail = "") {
        const before = active.get(design);
        if (!live && !options.quiet && before?.phase !== phase)
          console.error(`${design}: ${phase}`);
        active.set(design, { phase, detail, since: before?.since ?? Date.now() });
      },
      finish(design, line) {
        active.delete(design);
        live?.clear();
        if (line) console.error(line);
      },
    });
  } finally {
    clearInterval(timer);
    live?.clear();
  }
}
