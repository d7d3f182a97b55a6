import { NO_VALUE, ofParts } from '../../mapping/xml/converters.js';
import { exact } from '../../values/converter.js';
import { text } from '../../values/text.js';

function identifierIn(address: string): string | undefined {
  if (!URL.canParse(address)) return undefined;
  const { searchParams, pathname, hash } = new URL(address);
  const [, inQuery] = [...searchParams].find(([key]) => /^(?:id|uuid)$/i.test(key)) ?? [];
  return inQuery || /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i.exec(pathname + hash)?.[0];
}

/** The identifier of a record that another points to. A request for it names it more surely than `uuidref` does. */
export const recordIdentifier = ofParts(text, ({ address: [address = ''] = [], uuid = [] }) => {
  const identifier = identifierIn(address) ?? uuid[0];
  return identifier === undefined ? NO_VALUE : exact(identifier);
});
