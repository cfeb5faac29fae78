import { UsageError } from "../../generators/core/errors.js";
import { indices } from "../../generators/core/lists.js";
import { between, type Field, type IntegerField, listOf, recordOf } from "../core/fields.js";
import type { Random } from "../core/random.js";
import { namedPermutations } from "./mesh-patterns.js";

/** Node i sends x[i] to node to[i], or nothing where that is null. */
export interface Packets {
  readonly to: readonly (number | null)[];
  readonly x: readonly bigint[];
}

type Pattern = Packets["to"];

/** In stimulus only: a packet whose x, or whose y, lies past the edge of the torus. */
export const NO_SUCH_X = -1;
export const NO_SUCH_Y = -2;

/** Above this many nodes, a hot spot takes only some of the packets, to keep runs short. */
const HOTTEST = 128;

function destinationField(nodes: number): Field<number | null> {
  const node = between(0n, BigInt(nodes - 1));
  return {
    entropy: Math.log2(nodes + 1),
    read: (given, path) => (given === null ? null : Number(node.read(given, path))),
    draw: (random) => random.index(nodes),
    all: () => [null, ...indices(nodes)],
  };
}

function refuseClashes(to: Pattern): void {
  const senders = new Map<number, number>();
  to.forEach((node, sender) => {
    if (node === null) return;
    if (senders.has(node)) {
      throw new UsageError(
        `to[${senders.get(node)}] and to[${sender}] both name node ${node}, and this router does not combine packets.\nUse --combine sum, min, max or or.`,
      );
    }
    senders.set(node, sender);
  });
}

function drawPattern(random: Random, size: number): Pattern {
  const nodes = indices(size * size);
  const thinned = (to: Pattern, share: number): Pattern =>
    to.map((node) => (random.chance(share) ? node : null));
  const crowded = (choose: () => number): Pattern =>
    thinned(nodes.map(choose), HOTTEST / nodes.length);
  const permutation = random.shuffled(nodes);
  const line = random.index(size) * size;
  const senders = random.index(nodes.length);
  return random.pick<() => Pattern>([
    () => permutation,
    () => permutation,
    () => thinned(permutation, random.pick([0.05, 0.3, 0.8])),
    () => permutation.map((node, sender) => (sender <= senders ? node : null)),
    () => nodes.map(() => random.index(nodes.length)),
    () => crowded(() => line + random.index(size)),
    () => crowded(() => random.pick(permutation.slice(0, 3))),
  ])();
}

export interface StimulusShape {
  readonly size: number;
  readonly data: IntegerField;
  readonly combines: boolean;
  /** The address pins can name a node that does not exist. */
  readonly hasHoles: boolean;
}

/** Draws include what `read` refuses, clashes and wrong addresses, since the pins can carry them. */
export function packetsField({ size, data, combines, hasHoles }: StimulusShape): Field<Packets> {
  const nodes = size * size;
  const values = listOf(data, nodes);
  const loose = recordOf<Packets>({ to: listOf(destinationField(nodes), nodes), x: values });
  return {
    ...loose,
    read(given, path) {
      const packets = loose.read(given, path);
      if (!combines) refuseClashes(packets.to);
      return packets;
    },
    draw(random) {
      const to = [...drawPattern(random, size)];
      if (hasHoles && random.chance(0.25))
        to[random.index(nodes)] = random.pick([NO_SUCH_X, NO_SUCH_Y]);
      return { to, x: values.draw(random) };
    },
  };
}

export function* cornerPackets({ size, data, hasHoles }: StimulusShape): Iterable<Packets> {
  const nodes = indices(size * size);
  const span = data.max - data.min + 1n;
  const distinct = nodes.map((node) => data.max - (BigInt(node) % span));
  const only = (node: number): Pattern => nodes.map((sender) => (sender === 0 ? node : null));
  for (const to of Object.values(namedPermutations(size))) yield { to, x: distinct };
  for (const to of [nodes, nodes.map(() => null), only(nodes.length - 1)])
    yield { to, x: distinct };
  if (hasHoles) for (const node of [NO_SUCH_X, NO_SUCH_Y]) yield { to: only(node), x: distinct };
  for (const extreme of [data.max, data.min])
    yield { to: nodes.map(() => nodes.length >> 1), x: nodes.map(() => extreme) };
}
