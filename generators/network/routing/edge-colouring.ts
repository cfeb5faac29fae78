/** Edge e joins left vertex `left[e]` to right vertex `right[e]`. Edges may be parallel. */
export interface BipartiteGraph {
  /** On each side. */
  readonly vertices: number;
  readonly left: readonly number[];
  readonly right: readonly number[];
}

function degreesOf(ends: readonly number[], vertices: number): number[] {
  const degrees = new Array<number>(vertices).fill(0);
  for (const vertex of ends) degrees[vertex] = (degrees[vertex] ?? 0) + 1;
  return degrees;
}

export function greatestDegree({ vertices, left, right }: BipartiteGraph): number {
  const most = (ends: readonly number[]): number =>
    degreesOf(ends, vertices).reduce((a, b) => Math.max(a, b), 0);
  return Math.max(most(left), most(right));
}

/** The same ends, and more after them until every vertex has `degree`. */
function filled(ends: readonly number[], vertices: number, degree: number): number[] {
  const all = [...ends];
  degreesOf(ends, vertices).forEach((has, vertex) => {
    for (let missing = degree - has; missing > 0; missing--) all.push(vertex);
  });
  return all;
}

/**
 * Colours the edges with 0 to `degree` - 1, so that no two at a vertex are alike. By König's
 * theorem that is enough. A regular graph of even degree is halved in linear time, and one of odd
 * degree first loses a perfect matching, so E edges take about E log E steps.
 */
export function colourEdges(graph: BipartiteGraph, degree: number): number[] {
  const { vertices } = graph;
  const left = filled(graph.left, vertices, degree);
  const regular = new RegularGraph(vertices, left, filled(graph.right, vertices, degree));
  const colours = new Array<number>(left.length).fill(0);
  const colour = (edges: readonly number[], count: number, first: number): void => {
    if (count <= 1) {
      for (const edge of edges) colours[edge] = first;
      return;
    }
    const share = count % 2 === 0 ? count / 2 : 1;
    const [some, others] = count % 2 === 0 ? regular.halve(edges) : regular.match(edges, count);
    colour(some, share, first);
    colour(others, count - share, first + share);
  };
  colour(
    left.map((_, edge) => edge),
    degree,
    0,
  );
  return colours.slice(0, graph.left.length);
}

const NONE = -1;

/** Splits sets of edges in which every vertex has the same degree. */
class RegularGraph {
  private readonly leftMate: number[];
  private readonly rightMate: number[];
  private seed = 0x2545f491;

  constructor(
    private readonly vertices: number,
    private readonly left: readonly number[],
    private readonly right: readonly number[],
  ) {
    this.leftMate = new Array<number>(left.length).fill(NONE);
    this.rightMate = new Array<number>(left.length).fill(NONE);
  }

  /** Edges paired at each end form even cycles, and each half takes every other edge of them. */
  halve(edges: readonly number[]): [number[], number[]] {
    const { leftMate, rightMate } = this;
    this.pair(edges, this.left, leftMate);
    this.pair(edges, this.right, rightMate);
    const halves: [number[], number[]] = [[], []];
    for (const start of edges) {
      for (let edge = start; leftMate[edge] !== NONE; ) {
        const mate = leftMate[edge] ?? NONE;
        halves[0].push(edge);
        halves[1].push(mate);
        leftMate[edge] = NONE;
        leftMate[mate] = NONE;
        edge = rightMate[mate] ?? start;
      }
    }
    return halves;
  }

  private pair(edges: readonly number[], ends: readonly number[], mates: number[]): void {
    const single = new Array<number>(this.vertices).fill(NONE);
    for (const edge of edges) {
      const vertex = ends[edge] ?? 0;
      const other = single[vertex] ?? NONE;
      single[vertex] = other === NONE ? edge : NONE;
      if (other === NONE) continue;
      mates[edge] = other;
      mates[other] = edge;
    }
  }

  /** A perfect matching, and the rest. In a regular graph, a random walk soon finds a free vertex. */
  match(edges: readonly number[], degree: number): [number[], number[]] {
    const { vertices, left, right } = this;
    const leaving = Array.from({ length: vertices }, (): number[] => []);
    for (const edge of edges) leaving[left[edge] ?? 0]?.push(edge);
    const matched = new Array<number>(vertices).fill(NONE);
    // Only the last way out of a vertex is kept, which erases the walk's loops.
    const wayOut = new Array<number>(vertices).fill(NONE);
    const next = (edge: number): number => left[matched[right[edge] ?? 0] ?? NONE] ?? NONE;
    const free = leaving.map((_, vertex) => vertex);
    for (let count = vertices; count > 0; count--) {
      const place = this.random(count);
      const start = free[place] ?? 0;
      free[place] = free[count - 1] ?? 0;
      for (let vertex = start; vertex !== NONE; ) {
        const edge = leaving[vertex]?.[this.random(degree)] ?? NONE;
        wayOut[vertex] = edge;
        vertex = next(edge);
      }
      for (let vertex = start; vertex !== NONE; ) {
        const edge = wayOut[vertex] ?? NONE;
        vertex = next(edge);
        matched[right[edge] ?? 0] = edge;
      }
    }
    return [matched, edges.filter((edge) => matched[right[edge] ?? 0] !== edge)];
  }

  /** Xorshift from a fixed seed, so that a pattern always gets the same route. */
  private random(count: number): number {
    this.seed ^= this.seed << 13;
    this.seed ^= this.seed >>> 17;
    this.seed ^= this.seed << 5;
    return Math.floor(((this.seed >>> 0) / 2 ** 32) * count);
  }
}
