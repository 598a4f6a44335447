/** Plone's named sizes, each as the box that the image has to fit. */
export const SCALES = new Map<string, readonly [width: number, height: number]>([
  ['4k', [4000, 65536]],
  ['2k', [2000, 65536]],
  ['huge', [1600, 65536]],
  ['great', [1200, 65536]],
  ['larger', [1000, 65536]],
  ['large', [800, 65536]],
  ['teaser', [600, 65536]],
  ['preview', [400, 65536]],
  ['mini', [200, 65536]],
  ['thumb', [128, 128]],
  ['tile', [64, 64]],
  ['icon', [32, 32]],
  ['listing', [16, 16]],
]);

export interface Size {
  width: number;
  height: number;
}

/** Never larger than the original. */
export function fitInto({ width, height }: Size, box: readonly [number, number]): Size {
  const ratio = Math.min(1, box[0] / width, box[1] / height);
  const scaled = (length: number): number => Math.max(1, Math.round(length * ratio));
  return { width: scaled(width), height: scaled(height) };
}
