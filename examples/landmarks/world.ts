// The landmark task, on a square grid.

export type Point = readonly [east: number, north: number];

export const SIDE = 40;
export const GOAL: Point = [20, 20];
export const GOAL_RADIUS = 2.5;
export const LANDMARKS: readonly Point[] = [
  [20, 40],
  [40, 20],
  [20, 0],
  [0, 20],
];
/** A walk that has not reached the goal by then is given up. */
export const MOST_STEPS = 200;

const START_RADIUS = 17;
/** How far away a landmark can still be sensed. */
const REACH = 22;
const STRONGEST_SIGNAL = 15;
const PAYOFF_AT_GOAL = 127;
const PAYOFF_SLOPE = 3;

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const isAtGoal = (place: Point): boolean => distance(place, GOAL) <= GOAL_RADIUS;

export function startAt(angle: number): Point {
  const [east, north] = [Math.cos(angle), Math.sin(angle)];
  return [Math.round(GOAL[0] + START_RADIUS * east), Math.round(GOAL[1] + START_RADIUS * north)];
}

export function senses(place: Point): bigint[] {
  const nearness = (landmark: Point): number => Math.max(0, 1 - distance(place, landmark) / REACH);
  return LANDMARKS.map((landmark) => BigInt(Math.round(STRONGEST_SIGNAL * nearness(landmark))));
}

export function payoff(place: Point): bigint {
  return BigInt(Math.round(PAYOFF_AT_GOAL - PAYOFF_SLOPE * distance(place, GOAL)));
}

/** Each output pulls one way, so opposite outputs cancel. The walls stop the agent. */
export function move(place: Point, action: readonly bigint[]): Point {
  const [north = 0, east = 0, south = 0, west = 0] = action.map(Number);
  const inside = (value: number): number => Math.max(0, Math.min(SIDE, value));
  return [inside(place[0] + east - west), inside(place[1] + north - south)];
}
