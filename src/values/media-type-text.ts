const MEDIA_TYPE =
  /^(?:https?:\/\/(?:www\.)?iana\.org\/assignments\/media-types\/)?(\w[\w-]{0,126}\/\w[\w.+-]{0,126}) ?(?:;.*)?$/is;

/** The type and subtype in a media type or its IANA IRI, and whether they stood alone. */
export function mediaTypeIn(text: string): { type: string; bare: boolean } | undefined {
  const type = MEDIA_TYPE.exec(text)?.[1];
  return type === undefined ? undefined : { type, bare: type === text };
}
