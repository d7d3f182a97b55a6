/** `3,357`, whatever the locale. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 record`, `3,357 records`. */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{3fffd}]/gu;

/** The columns that text takes on a terminal, or slightly more. */
export function columnsOf(text: string): number {
  return text.replace(DOUBLE_WIDTH, '..').length;
}

function leading(characters: string[], width: number): string[] {
  let used = 0;
  const end = characters.findIndex((character) => (used += columnsOf(character)) > width);
  return end < 0 ? characters : characters.slice(0, end);
}

/** Shortens text in its middle: both ends of a path, an IRI or a message tell more than the rest. */
export function shortened(text: string, width: number): string {
  if (columnsOf(text) <= width) return text;
  const characters = [...text];
  const head = leading(characters, Math.floor((width - 1) * 0.4)).join('');
  const tail = leading(characters.reverse(), width - 1 - columnsOf(head));
  return `${head}…${tail.reverse().join('')}`;
}

function breakLines(text: string, width: number): string[] {
  const lines: string[] = [];
  for (let rest = text.trim(); rest !== '';) {
    const fitting = leading([...rest], width).join('');
    const space = fitting === rest ? -1 : rest.lastIndexOf(' ', fitting.length);
    const end = space > 0 ? space : fitting.length;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return lines;
}

/** Wraps text at spaces. Text too long for `mostLines` loses its middle, since a message ends with its fix. */
export function wrap(text: string, width: number, mostLines: number): string[] {
  for (let room = width * mostLines; ; room -= Math.ceil(width / 8)) {
    const lines = breakLines(shortened(text, room), width);
    if (lines.length <= mostLines) return lines;
  }
}
