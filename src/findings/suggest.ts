import { distance } from 'fastest-levenshtein';

/** The known name that a mistyped one most likely stands for. */
export function closestName(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.slice(0, 100).toLowerCase();
  let best: string | undefined;
  let least = Math.floor(wanted.length / 3) + 1;
  for (const candidate of known) {
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** `Unknown format "dcatap". Did you mean "dcat-ap"?`, or the choices when none is close. */
export function unknownName(what: string, name: string, known: Iterable<string>): string {
  const choices = [...known];
  const closest = closestName(name, choices);
  const advice = closest ? `Did you mean "${closest}"?` : `Choose from ${choices.join(', ')}.`;
  return `Unknown ${what} ${JSON.stringify(name)}. ${advice}`;
}
