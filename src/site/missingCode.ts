/** Whether an error says that a script or style sheet could not be fetched. Another try may work. */
export function isMissingCode(error: unknown): boolean {
  const { name, code } = Object(error) as { name?: unknown; code?: unknown };
  return name === 'ChunkLoadError' || code === 'CSS_CHUNK_LOAD_FAILED';
}
