export const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

/** The line, counted from 1, on which a text first has this part. */
export const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;

export async function* inChunks(text, size) {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}
