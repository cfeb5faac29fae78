import { quoted, refuse } from "./errors.js";

/** Verilog-2005 and SystemVerilog-2017, and the few words that Verilator and Icarus reserve. */
const KEYWORDS = new Set(
  `accept_on alias always always_comb always_ff always_latch and assert assign assume automatic
  before begin bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle
  checker class clocking cmos config const constraint context continue cover covergroup coverpoint
  cross deassign default defparam design disable dist do edge else end endcase endchecker endclass
  endclocking endconfig endfunction endgenerate endgroup endinterface endmodule endpackage
  endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event eventually
  expect export extends extern final first_match for force foreach forever fork forkjoin function
  generate genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies
  import incdir include initial inout input inside instance int integer interconnect interface
  intersect join join_any join_none large let liblist library local localparam logic longint
  macromodule mailbox matches medium modport module nand negedge nettype new nexttime nmos nor
  noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive
  priority process program property protected pull0 pull1 pulldown pullup pulsestyle_ondetect
  pulsestyle_onevent pure rand randc randcase randsequence rcmos real realtime ref reg reject_on
  release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually
  s_nexttime s_until s_until_with scalared semaphore sequence shortint shortreal showcancelled signed
  small soft solve specify specparam static std string strong strong0 strong1 struct super supply0
  supply1 sync_accept_on sync_reject_on table tagged task this throughout time timeprecision
  timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union unique unique0
  unsigned until until_with untyped use uwire var vectored virtual void wait wait_order wand weak
  weak0 weak1 while wildcard wire with within wone wor wreal xnor xor`.split(/\s+/),
);

/** Verilator hashes longer module names, and then finds them unlike their files'. */
const LONGEST_NAME = 64;

/** Refuses a name that could not serve, in every tool, as a module's, a file's and a folder's. */
export function checkName(name: string): void {
  const reject = (reason: string): never => {
    const plain = name.replace(/[^A-Za-z0-9]+/g, "_").replace(/^[_\d]+|_$/g, "");
    const stem = plain.slice(0, LONGEST_NAME - 8) || "my";
    const better = stem === name || KEYWORDS.has(stem) ? `${stem}_block` : stem;
    return refuse("name", `name = ${quoted(name)} ${reason}.`, `Use --name ${better}.`);
  };
  if (!/^[A-Za-z_]\w*$/.test(name)) {
    reject("is no Verilog identifier: use letters, digits and _, and no digit first");
  }
  if (KEYWORDS.has(name)) reject("is a keyword of Verilog or SystemVerilog");
  if (/__|_$/.test(name)) reject("would put a double underscore, which tools reserve, in a name");
  if (name.length > LONGEST_NAME) reject(`is longer than ${LONGEST_NAME} characters`);
}

/** Verilator warns where a top module declares something of its own name. */
export function checkNameIsFree(name: string, topModule: string): void {
  const code = topModule.replace(/\/\/.*|\/\*.*?\*\/|\(\* .*? \*\)|`\w+ \w+/g, "");
  if (code.split(new RegExp(`(?<![\\w.'$])${name}\\b`)).length <= 2) return;
  refuse(
    "name",
    `name = ${name} is also the name of a port or a signal in it.`,
    `Use --name ${name}_block.`,
  );
}
