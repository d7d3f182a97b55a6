import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { concatBytes, decodeLatin1, encodeUtf8, isAscii, isUtf8 } from '../../graph/bytes.js';
import { decode, isKnownEncoding, statedEncoding, transcode, withoutMark } from '../decode.js';

const DECLARATION = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/;

/** Files that say Latin-1 come from Windows, and mean curly quotes where Latin-1 has control characters. */
const WESTERN = /^(?:iso[-_]?8859[-_]1|latin-?1|(?:windows|cp)-?1252)$/i;

/** Names that say nothing more than the bytes do. Editors that save as UTF-8 often leave a `UTF-16` standing. */
const UNICODE = /^(?:utf-?(?:8|16|32)(?:[bl]e)?|(?:us-)?ascii)$/i;

const BLOCK_BYTES = 1024 * 1024;

/** Settles a document's encoding, which its declaration may not tell. That can take all its bytes. */
export class XmlDecoding {
  /** The encoding that is certain from the start, unless it is UTF-8. */
  readonly #stated: string | undefined;
  /** Absent where the user has chosen. */
  readonly #declared: string | undefined;
  #isAscii = true;
  #isUtf8 = true;

  /** @param chosen The user's `--encoding`, which overrides the declaration. */
  constructor(
    head: Uint8Array,
    private readonly file: string,
    chosen?: string,
  ) {
    this.#stated = statedEncoding(head, chosen);
    if (chosen || this.#stated) return;
    const declared = DECLARATION.exec(decodeLatin1(withoutMark(head), 0, 200))?.[1] ?? 'UTF-8';
    if (UNICODE.test(declared) || WESTERN.test(declared)) this.#declared = declared;
    else this.#stated = declared;
  }

  /** Whether `blocks` gives other bytes than it takes. */
  get isTranscoded(): boolean {
    return this.#stated !== undefined && isKnownEncoding(this.#stated);
  }

  /** What the bytes from `blocks` are in, once all are through. Stray bytes in UTF-8 are read as Windows-1252. */
  get encoding(): string {
    return !this.#isUtf8 && WESTERN.test(this.#declared ?? '') ? 'windows-1252' : 'utf-8';
  }

  #see(bytes: Uint8Array): Uint8Array {
    this.#isAscii &&= isAscii(bytes);
    this.#isUtf8 &&= this.#isAscii || isUtf8(bytes);
    return bytes;
  }

  /** The document in blocks of about one size, in which ASCII stands for itself, with no byte-order mark. */
  async *blocks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let [held, size, isFirst]: [Uint8Array[], number, boolean] = [[], 0, true];
    const joined = (): Uint8Array => (held.length === 1 ? (held[0] as Uint8Array) : concatBytes(held));
    const unmarked = async function* (): AsyncGenerator<Uint8Array> {
      for await (const chunk of chunks) {
        yield isFirst ? withoutMark(chunk) : chunk;
        isFirst = false;
      }
    };
    for await (const chunk of this.isTranscoded ? transcode(unmarked(), this.#stated as string) : unmarked()) {
      held.push(chunk);
      for (size += chunk.length; size > BLOCK_BYTES;) {
        const bytes = joined();
        // A block ends between two characters.
        let end = BLOCK_BYTES;
        while (end > BLOCK_BYTES - 3 && (bytes[end] as number) >> 6 === 2) end--;
        yield this.#see(bytes.subarray(0, end));
        [held, size] = [[bytes.subarray(end)], size - end];
      }
    }
    yield this.#see(joined());
  }

  /** Says where the bytes are not what was declared. Throws where the declared encoding is unknown. */
  note(notes: Notes): void {
    const [declared, start] = [this.#declared, { file: this.file, line: 1 }];
    if (this.#stated && !this.isTranscoded) {
      const reason = `The encoding "${this.#stated}" is not known. Name the right one with --encoding.`;
      throw new CrosswalkError(reason, start);
    }
    if (declared === undefined || this.#isAscii) return;
    if (WESTERN.test(declared)) {
      if (this.#isUtf8) notes.add('xml-encoding-mislabelled', originAt(start), { detail: declared });
    } else if (!this.#isUtf8) notes.add('encoding', originAt(start), { detail: 'Windows-1252' });
  }

  /** A whole document as UTF-8. */
  toUtf8(bytes: Uint8Array, notes: Notes): Uint8Array {
    const body = this.#see(withoutMark(bytes));
    this.note(notes);
    return this.#isUtf8 && !this.#stated ? body : encodeUtf8(decode(body, this.#stated ?? this.encoding).text);
  }
}

/** A document's bytes as UTF-8, whatever its declaration says. */
export function toUtf8(bytes: Uint8Array, file: string, notes: Notes, chosen?: string): Uint8Array {
  return new XmlDecoding(bytes, file, chosen).toUtf8(bytes, notes);
}
