import { show } from '@tuplekey/hash/internal';
import { corrupt } from '../format/snapshot-error';
import { type FieldReader, fieldsOf } from '../format/fields';
import { type Limits, MAX_COLLECTIONS, limitError } from '../format/limits';
import { FORMAT_3 } from '../format/signature';
import { checkCount, type Description, readDescription } from '../schema/description';
import { kindNamed } from '../schema/kinds';
import { Raiser, type Reviver } from '../values/raiser';

/** The header's information about one collection in a snapshot. */
export interface Section {
  /** Undefined for a collection that was saved on its own. */
  readonly name: string | undefined;
  readonly description: Description;
  /** The number of entries. It cannot be trusted until the entries have been read. */
  readonly count: number;
}

/** Everything that a snapshot stores before its entries. */
export interface Header {
  /** The option `version` that the snapshot was written with, or 0. */
  readonly version: number;
  /** Whether the snapshot holds an object of collections, even an object with one field or none. */
  readonly isSeveral: boolean;
  readonly sections: readonly Section[];
  /** The number of entries in all sections. */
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

/** A header never contains codec values or nested collections. */
const NO_REVIVER: Reviver = { decode: badHeader, collection: badHeader };

function badHeader(): never {
  throw corrupt('its header is not valid');
}

function wholeNumber(wire: unknown): number {
  return Number.isSafeInteger(wire) && (wire as number) >= 0 ? (wire as number) : badHeader();
}

/**
 * Reads the header. Formats 1 and 2 have one header frame. Format 3 has one for the file, followed
 * by one for each collection. Format 4 has either layout.
 */
export class HeaderReader {
  private readonly sections = new Map<string | undefined, Section>();
  private expected: number | undefined;
  private isSeveral = false;
  private version = 0;
  private total = 0;

  constructor(private readonly limits: Limits) {}

  /** Reads the next frame. Returns the header once it is complete, and undefined until then. */
  read(payload: Uint8Array, format: number): Header | undefined {
    const field = fieldsOf(payload, FIELDS, this.limits);
    const isFirst = this.expected === undefined;
    if (isFirst) {
      const version = field('appVersion');
      this.version = version === undefined ? 0 : wholeNumber(version);
      const collections = format >= FORMAT_3 ? field('collections') : undefined;
      this.isSeveral = format === FORMAT_3 || collections !== undefined;
      this.expected = this.isSeveral ? wholeNumber(collections) : 1;
      if (this.expected > MAX_COLLECTIONS) badHeader();
    }
    if (!isFirst || !this.isSeveral) this.readSection(field, format);
    const { sections, version, isSeveral, total } = this;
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
    if (this.isSeveral) {
      const stored = raiser.raise(field('name'));
      name = typeof stored === 'string' ? stored : badHeader();
      if (sections.has(name)) throw corrupt(`two collections are named ${show(name)}`);
    }
    sections.set(name, { name, description, count });
  }
}
