import type { asn } from "../../generators/asn/asn/block.js";
import type { Subject, Testbench } from "../core/testbench.js";
import { type AsnShape, asnIterate, asnReset } from "./asn.model.js";
import { AsnMap } from "./asn-map.js";
import { asnProtocol } from "./asn-protocol.js";
import { type AsnRecord, type AsnResult, recordReader } from "./asn-record.js";
import { AsnStimuli } from "./asn-stimulus.js";
import { isWrite } from "./axi-lite.js";

function modelOf(shape: AsnShape, map: AsnMap): (record: AsnRecord) => AsnResult {
  const state = asnReset(shape);
  return ({ load = {}, bus, x, z = 0n, noise, save }) => {
    const result: AsnResult = {};
    const given = Object.entries(structuredClone(load)).filter(([, value]) => value !== undefined);
    Object.assign(state, { decayCount: load.decay ?? state.decayCount }, Object.fromEntries(given));
    if (bus) {
      result.bus = bus.map((access) => {
        const word = map.apply(state, access);
        return { ...(!isWrite(access) && { data: word ?? 0n }), error: word === undefined };
      });
    }
    if (x && state.pause) result.paused = true;
    else if (x) {
      const { y, sum } = asnIterate(shape, state, { x, z, noise });
      Object.assign(result, { y }, state.rawSum && { sum });
    }
    if (save) result.state = structuredClone(state);
    return result;
  };
}

export function asnTestbench(subject: Subject<typeof asn>): Testbench<AsnRecord, AsnResult> {
  const { params } = subject;
  const shape: AsnShape = {
    ...params,
    traceShift: params.traceShift ?? subject.fact("traceShift"),
    noiseWidth: params.noiseWidth ?? subject.fact("noiseWidth"),
    noiseSeed: params.noise === "pin" ? undefined : (params.noiseSeed ?? 1),
  };
  const map = new AsnMap(subject);
  const stimuli = new AsnStimuli(subject, map);
  // Moving the state takes cycles in proportion to its size, and each cycle costs in proportion too.
  const size = params.inputs * params.elements + 16;
  const work = size * (size + 48) * subject.fact("iterationCycles");
  return {
    record: {
      entropy: Number.POSITIVE_INFINITY,
      read: recordReader(subject),
      draw: (random) => stimuli.draw(random),
      all: () => [],
    },
    corners: () => stimuli.corners(),
    cases: Math.max(16, Math.min(4000, Math.ceil(5e8 / work))),
    model: () => modelOf(shape, map),
    protocol: asnProtocol(subject, shape, map),
  };
}
