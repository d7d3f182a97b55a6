import { CrosswalkError } from '../findings/error.js';
import { toFinding, type Note } from '../findings/notes.js';
import { BROKEN_SYNTAX } from '../findings/wording/syntax.js';

/** For a file that directs a run, such as shapes or a frame: what would be mended in a catalog stops the run here. */
export function refuseBrokenSyntax(notes: readonly Note[]): void {
  const note = notes.find(({ code }) => BROKEN_SYNTAX.has(code));
  if (!note) return;
  const { message, source } = toFinding(note);
  throw new CrosswalkError(message, source);
}
