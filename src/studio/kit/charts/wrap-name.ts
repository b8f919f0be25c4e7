/**
 * SVG text doesn't wrap, so a name is broken into lines of up to `room` characters. The last line leaves `after`
 * of them free, and is empty if it has to be.
 */
export function wrapName(name: string, room: number, after: number): string[] {
  const most = Math.max(1, Math.floor(room));
  const lines = name.match(new RegExp(`\\S.{0,${most - 1}}(?= |$)|\\S{1,${most}}`, 'gu')) ?? [''];
  return lines[lines.length - 1].length + after > most ? [...lines, ''] : lines;
}
