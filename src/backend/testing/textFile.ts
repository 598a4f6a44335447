/** The value of a file field, as a client sends it. */
export function textFile(text: string, filename = 'notes.txt') {
  const data = Buffer.from(text).toString('base64');
  return { data, encoding: 'base64', filename, 'content-type': 'text/plain' };
}
