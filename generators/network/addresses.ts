import { indexWidth } from "../math/bits.js";
import { outputBitsOf, type StageFields, switchBitsOf } from "./fabric.js";
import { outputsOf } from "./parcos.js";
import type { Network } from "./topology.js";

/** An address is {stage, switch, output}. The two control addresses follow the last stage. */
export interface AddressMap extends StageFields {
  readonly stageBits: number;
  readonly selectAddress: number;
  readonly liveAddress: number;
}

export type Write = readonly [address: number, value: number];

export function addressMap({ stages }: Network): AddressMap {
  const switchBits = Math.max(...stages.map(switchBitsOf));
  const outputBits = Math.max(...stages.map(outputBitsOf));
  const selectAddress = stages.length * 2 ** (switchBits + outputBits);
  const stageBits = indexWidth(stages.length + 1);
  return { stageBits, switchBits, outputBits, selectAddress, liveAddress: selectAddress + 1 };
}

/** The writes that store settings in the selected row. Those that `stored` holds are left out. */
export function writesOf(
  network: Network,
  settings: readonly Int32Array[],
  stored: readonly Int32Array[] = [],
): Write[] {
  const { switchBits, outputBits } = addressMap(network);
  const stride = 2 ** outputBits;
  const writes: Write[] = [];
  network.stages.forEach((stage, index) => {
    const outputs = outputsOf(stage);
    const firstSwitch = index * 2 ** switchBits;
    settings[index]?.forEach((choice, line) => {
      if (choice < 0 || stored[index]?.[line] === choice) return;
      writes.push([(firstSwitch + Math.floor(line / outputs)) * stride + (line % outputs), choice]);
    });
  });
  return writes;
}
