/** Turns a cell's number into the text that it stands for. */
export type NumberFormat = (value: number) => string;

const DAY = 86_400_000;
/** Serial numbers of 1 January 1970, and the last that Excel shows as a date. */
const UNIX_EPOCH = { 1900: 25_569, 1904: 24_107 };
const LAST_DAY = 2_958_465;
/** Excel takes 1900 for a leap year, so its days before 1 March are one short. */
const FALSE_LEAP_DAY = 60;

/** Formats that a workbook names by number only. All that show a whole day are alike here. */
function builtInCode(id: number): string {
  if (id === 17) return 'mmm-yy';
  if ([18, 19, 20, 21, 32, 33, 45, 46, 47].includes(id)) return 'h:mm';
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'yyyy-mm-dd' : '';
}

/** Excel keeps 15 digits; the rest is the noise of binary fractions. */
export function general(value: number): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(15)));
}

/** Drops a time of midnight, which is how a spreadsheet holds a plain day. */
export function shortestDate(iso: string): string {
  return iso.replace(/\.0+$/, '').replace(/T00:00:00$/, '');
}

function dateFormat(shown: string, system: 1900 | 1904): NumberFormat {
  return (value) => {
    const isEarly = system === 1900 && value >= 0 && value < FALSE_LEAP_DAY;
    if (value > LAST_DAY + 1 || value < -LAST_DAY || (isEarly && value < 1)) return general(value);
    if (system === 1900 && Math.floor(value) === FALSE_LEAP_DAY) return '1900-02-29';
    const instant = new Date(Math.round((value - UNIX_EPOCH[system] + Number(isEarly)) * DAY));
    const text = shortestDate(instant.toISOString().slice(0, -1));
    // Typing "March 2021" stores the first of the month, and only the format tells that no day was given.
    if (shown.includes('d')) return text;
    return text.replace(shown.includes('m') ? /-01$/ : /-01-01$/, '');
  };
}

function timeOfDay(value: number): string {
  const seconds = Math.round(value * 86_400);
  const [minute, second] = [Math.floor(seconds / 60) % 60, seconds % 60].map((part) => String(part).padStart(2, '0'));
  return `${Math.floor(seconds / 3600)}:${minute}${second === '00' ? '' : `:${second}`}`;
}

/** Only what changes the meaning of a number counts: dates, times, percentages and leading zeros. */
export function numberFormat(id: number, code: string | undefined, system: 1900 | 1904): NumberFormat {
  const [first = ''] = (code ?? builtInCode(id)).slice(0, 255).split(';');
  const shown = first.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '').toLowerCase();
  if (/[yd]|mmm/.test(shown)) return dateFormat(shown, system);
  if (/[hs]/.test(shown)) return (value) => (value < 0 ? general(value) : timeOfDay(value));
  if (shown.includes('%') || (code === undefined && (id === 9 || id === 10)))
    return (value) => `${general(value * 100)}%`;
  const mask = first.replace(/["\\]/g, '');
  return /^0[0:-]*0$/.test(mask) ? (value) => padded(value, mask) : general;
}

/** Codes are kept as numbers under a mask such as `000\:00`. */
function padded(value: number, mask: string): string {
  const places = mask.replace(/[^0]/g, '').length;
  const digits = [...general(value).padStart(places, '0')];
  if (!Number.isSafeInteger(value) || value < 0 || digits.length > places) return general(value);
  return mask.replace(/0/g, () => digits.shift() as string);
}
