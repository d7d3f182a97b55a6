import { mappingFiles } from '../../mapping/files.js';
import type { Settings } from '../../mapping/settings.js';
import type { Box } from '../../values/box.js';
import { exact, type Converter } from '../../values/converter.js';
import { formatPeriod, period, type Period } from '../../values/period.js';
import { place } from '../../values/place.js';
import type { Writer } from '../format.js';
import { only, placeName } from './converters.js';
import { xmlWriter } from '../xml/writer.js';

function side(name: keyof Box): Converter {
  return only(place, ({ box, isOutline }) => (box && !isOutline ? String(box[name]) : undefined));
}

/** One date, or an ISO 8601 interval. */
const dateOrRange: Converter<Period> = {
  ...period,
  accepts: undefined,
  format: (value) =>
    exact(value.start && value.start.text === value.end?.text ? value.start.text : formatPeriod(value)),
};

export async function descmetaWriter(settings: Settings): Promise<Writer> {
  return xmlWriter(await mappingFiles('descmeta', settings), settings, {
    'date-or-range': dateOrRange,
    'place-name': placeName,
    west: side('west'),
    east: side('east'),
    north: side('north'),
    south: side('south'),
  });
}
