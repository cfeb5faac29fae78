/** Told, as often as it changes, what a design is at. `detail` counts within a phase. */
export type Progress = (design: string, phase: string, detail?: string) => void;
