import type { Json } from '../syntax/json-value.js';
import { YamlValue } from '../syntax/yaml.js';

/** Parts of files, and new values among them. A member that is undefined is left out. */
export type Content = YamlValue | Json | Content[] | Map<string, Content> | { [key: string]: Content | undefined };

/** A value put together of parts of files. Each part keeps its own line, and what is new has that of `place`. */
export function compose(place: YamlValue, content: Content): YamlValue {
  if (content instanceof YamlValue) return content;
  if (typeof content !== 'object' || content === null) return place.replacedBy(content);
  if (Array.isArray(content)) {
    const items = content.map((item) => compose(place, item));
    return place.replacedBy(
      items.map(({ value }) => value ?? null),
      items,
    );
  }
  const members = new Map<string, YamlValue>();
  for (const [key, member] of content instanceof Map ? content : Object.entries(content)) {
    if (member !== undefined) members.set(key, compose(place, member));
  }
  return place.replacedBy(Object.fromEntries([...members].map(([key, { value }]) => [key, value])), members);
}

export function membersOf(yaml: YamlValue): Record<string, YamlValue | undefined> {
  return Object.fromEntries(yaml.entries());
}
