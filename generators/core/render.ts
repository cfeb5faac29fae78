import type { HelperOptions } from "handlebars";
import { layOut } from "./layout.js";
import { type Module, type Port, portsWithReset, type ResetStyle, resetName } from "./module.js";
import { fillTemplate, type Helpers } from "./templates.js";
import { COLUMNS } from "./wrap.js";

export interface RenderedModule {
  readonly name: string;
  readonly summary: string;
  readonly text: string;
  readonly children: readonly RenderedModule[];
}

export interface RenderOptions {
  /** The top module's name, and the prefix of all others. */
  readonly name: string;
  readonly reset: ResetStyle;
  /** The command that makes the design again, for the top module's header. */
  readonly command: string;
}

/** Renders a module and all that it instances, each once. The top comes last. */
export function renderHierarchy(top: Module, options: RenderOptions): RenderedModule[] {
  const renderer = new Renderer(options);
  renderer.render(top, true);
  return [...renderer.byContent.values()];
}

class Renderer {
  readonly byContent = new Map<string, RenderedModule>();
  private readonly byModule = new Map<Module, RenderedModule>();
  private readonly names = new Set<string>();
  /** The children of each module being rendered, innermost last. */
  private readonly open: Set<RenderedModule>[] = [];

  constructor(private readonly options: RenderOptions) {}

  render(module: Module, isTop = false): RenderedModule {
    const known = this.byModule.get(module);
    if (known) return known;
    const children = new Set<RenderedModule>();
    this.open.push(children);
    const content = {
      summary: module.summary.split("\n"),
      attributes: module.attributes ?? "",
      parameters: module.parameters?.map((p) => `${p.name} = ${p.default}`) ?? [],
      ports: declarations(portsWithReset(module.ports, this.options.reset)),
      body: fillTemplate(module.template, module.view, this.helpers()).trimEnd(),
      command: isTop ? this.options.command : "",
    };
    this.open.pop();
    const key = JSON.stringify([module.role, content]);
    let rendered = this.byContent.get(key);
    if (!rendered) {
      const name = isTop ? this.options.name : this.freshName(module.role);
      const text = layOut(fillTemplate("core/module", { ...content, name }));
      rendered = { name, summary: content.summary[0] ?? "", text, children: [...children] };
      this.byContent.set(key, rendered);
    }
    this.byModule.set(module, rendered);
    return rendered;
  }

  private freshName(role: string): string {
    const stem = `${this.options.name}_${role}`;
    let name = stem;
    for (let number = 2; this.names.has(name); number++) name = `${stem}_${number}`;
    this.names.add(name);
    return name;
  }

  /** They hold no state of one module: a template that is entered twice shares its helpers. */
  private helpers(): Helpers {
    const { reset } = this.options;
    const isAsync = reset === "async-low";
    const instance = (child: Module, label: string, connections: string): string => {
      const rendered = this.render(child);
      this.open.at(-1)?.add(rendered);
      const ports = portsWithReset(child.ports, reset);
      return instanceText(rendered.name, { ...child, ports }, label, connections);
    };
    return {
      reset: () => resetName(reset),
      inReset: () => (isAsync ? "!rst_n" : "rst"),
      alwaysWithReset: () => `always @(posedge clk${isAsync ? " or negedge rst_n" : ""})`,
      instance(this: unknown, child: Module, label: string, block: HelperOptions) {
        return instance(child, label, block.fn(this));
      },
    };
  }
}

function declarations(ports: readonly Port[]): string[] {
  const rangeOf = (port: Port): string => (port.scalar ? "" : `[${port.top ?? port.width - 1}:0] `);
  const rangeColumns = Math.max(...ports.map((port) => rangeOf(port).length));
  const nameColumns = Math.max(...ports.map((port) => port.name.length)) + 1;
  return ports.map((port, index) => {
    const kind = `${port.direction.padEnd(6)} ${port.register ? "reg " : "wire"}`;
    const name =
      port.name +
      (port.pragma ? ` /*${port.pragma}*/` : "") +
      (index < ports.length - 1 ? "," : "");
    const named = port.summary ? `${name.padEnd(nameColumns)}  // ${port.summary}` : name;
    return `${kind} ${rangeOf(port).padEnd(rangeColumns)}${named}`;
  });
}

/** `connections` has a `.port(signal)` a line. Ports left out meet the signal of their own name. */
function instanceText(name: string, child: Module, label: string, connections: string): string {
  const column = connections.search(/\S/);
  const indent = " ".repeat(column < 0 ? 2 : Math.max(0, column - 2));
  const given = new Map<string, string>();
  for (const line of connections.split("\n").filter((text) => text.trim())) {
    const [, port, signal] = /^\s*\.(\w+)\s*\((.*)\),?\s*$/.exec(line) ?? [];
    if (!port || signal === undefined || !child.ports.some((p) => p.name === port)) {
      throw new Error(`${name} has no port for the connection ${line.trim()}`);
    }
    given.set(port, signal);
  }
  const values = child.parameters?.map((p) => `.${p.name}(${p.value})`).join(", ");
  const head = `${indent}${name} ${values ? `#(${values}) ` : ""}${label} (`;
  const wired = child.ports.map((port) => `.${port.name}(${given.get(port.name) ?? port.name})`);
  const oneLine = `${head}${wired.join(", ")});`;
  if (oneLine.length <= COLUMNS) return `${oneLine}\n`;
  const together = `${indent}  ${wired.join(", ")}`;
  if (together.length <= COLUMNS && wired.length <= 4) return `${head}\n${together}\n${indent});\n`;
  return `${head}\n${wired.map((text) => `${indent}  ${text}`).join(",\n")}\n${indent});\n`;
}
