/** Told of each step of a stage. `total` is absent while it is not known. */
export type Progress = (stage: string, done: number, total?: number) => void;
