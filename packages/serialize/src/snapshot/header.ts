import { show } from '@tuplekey/hash/internal';
import { corrupt } from '../format/error';
import { type FieldReader, fieldsOf } from '../format/fields';
import { type Limits, MAX_COLLECTIONS, limitError } from '../format/limits';
import { FORMAT_3 } from '../format/signature';
import { checkCount, type Description, readDescription } from '../schema/description';
import { kindNamed } from '../schema/kinds';
import { Raiser, type Reviver } from '../values/raiser';

/** One collection in a snapshot. */
export interface Section {
  /** Undefined for a collection that was saved on its own. */
  readonly name: string | undefined;
  readonly description: Description;
  /** The number of entries. It is only a claim until they have been read. */
  readonly count: number;
}

/** All that a snapshot says before its entries. */
export interface Header {
  /** The application's version. */
  readonly version: number;
  /** Whether it holds an object of collections, even one of a single field or none. */
  readonly isSeveral: boolean;
  readonly sections: readonly Section[];
  /** The entries of all sections. */
  readonly total: number;
}

const FIELDS = [
  'appVersion',
  'collections',
  'name',
  'kind',
  'options',
  'keyCount',
  'count',
] as const;
type Field = FieldReader<(typeof FIELDS)[number]>;

/** The header is data of the format's own, in which no codec or collection has a place. */
const NO_REVIVER: Reviver = { decode: badHeader, collection: badHeader };

function badHeader(): never {
  throw corrupt('its header is not valid');
}

function wholeNumber(wire: unknown): number {
  return Number.isSafeInteger(wire) && (wire as number) >= 0 ? (wire as number) : badHeader();
}

/** Reads the header's frames: one, or in format 3 one for the file and one for each collection. */
export class HeaderReader {
  private readonly sections = new Map<string | undefined, Section>();
  private expected: number | undefined;
  private version = 0;
  private total = 0;

  constructor(private readonly limits: Limits) {}

  /** Takes the next frame. It returns the header once that is whole. */
  read(payload: Uint8Array, format: number): Header | undefined {
    const field = fieldsOf(payload, FIELDS, this.limits);
    const isSeveral = format >= FORMAT_3;
    const isFirst = this.expected === undefined;
    if (isFirst) {
      const version = field('appVersion');
      this.version = version === undefined ? 0 : wholeNumber(version);
      this.expected = isSeveral ? wholeNumber(field('collections')) : 1;
      if (this.expected > MAX_COLLECTIONS) badHeader();
    }
    if (!isFirst || !isSeveral) this.readSection(field, format);
    const { sections, version, total } = this;
    if (sections.size !== this.expected) return undefined;
    return { version, isSeveral, sections: [...sections.values()], total };
  }

  private readSection(field: Field, format: number): void {
    const { limits, sections } = this;
    const raiser = new Raiser(NO_REVIVER, format);
    const count = wholeNumber(field('count'));
    const kind = field('kind');
    const keyCount = kindNamed(kind)?.countsKeys ? field('keyCount') : undefined;
    const known = raiser.raise({ kind, options: field('options'), keyCount });
    const description = readDescription(known, format);
    if ((this.total += count) > limits.entries) {
      throw limitError(`A snapshot of ${this.total} entries`, 'entries', limits);
    }
    checkCount(description, count);
    let name: string | undefined;
    if (format >= FORMAT_3) {
      const stored = raiser.raise(field('name'));
      name = typeof stored === 'string' ? stored : badHeader();
      if (sections.has(name)) throw corrupt(`two collections are named ${show(name)}`);
    }
    sections.set(name, { name, description, count });
  }
}
