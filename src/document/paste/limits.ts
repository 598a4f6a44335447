export const PASTE_LIMITS = {
  /** Markup included, embedded images not. */
  characters: 5_000_000,
  depth: 200,
  blocks: 2_000,
  /** In all tables together. */
  cells: 10_000,
};

export type PasteLimit = keyof typeof PASTE_LIMITS;

export class PasteRefused extends Error {
  constructor(readonly limit: PasteLimit) {
    super(`The content exceeds the limit of ${PASTE_LIMITS[limit]} (${limit}).`);
  }
}

export function checkLimit(limit: PasteLimit, amount: number): void {
  if (amount > PASTE_LIMITS[limit]) throw new PasteRefused(limit);
}
