export default function passLoader(source: string): string {
  return source;
}
