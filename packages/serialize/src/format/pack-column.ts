// Packs a chunk's keys, or its values, as a column. The layout ('integers', 'strings', 'tuples' and
// so on) depends only on the wire values, so equal entries always produce equal bytes.
import { ScratchBuffer } from './scratch-buffer';
import { MAX_PACKED, packIntegers } from './integers';
import { CHUNK_ENTRIES } from './size';
import { isWireObject, Tag } from './tags';
import { packStrings } from './packed-strings';

/** The most parts or fields that get columns of their own. */
export const MAX_PARTS = 64;

/** While a dictionary is built, `paysOff` is checked once per this many strings. */
const CHECK_INTERVAL = 512;

type Column = unknown[];
type Wires = readonly unknown[];

/** Packs `wires`, which must not be empty, in the first layout that fits. */
export function packColumn(wires: Wires, scratch = new ScratchBuffer()): Column {
  return asTuples(wires, scratch) ?? asRecords(wires, scratch) ?? packFlat(wires, scratch);
}

/** Packs `wires` without splitting tuples or records into a column per part. */
export function packFlat(wires: Wires, scratch: ScratchBuffer): Column {
  return asIntegers(wires) ?? asStrings(wires, scratch) ?? ['values', wires];
}

function asTuples(wires: Wires, scratch: ScratchBuffer): Column | undefined {
  const width = Array.isArray(wires[0]) ? wires[0].length : 0;
  if (width === 0 || width > MAX_PARTS) return undefined;
  for (let i = 0; i < wires.length; i++) {
    const wire = wires[i];
    if (!Array.isArray(wire) || wire.length !== width || wire[0] instanceof Tag) return undefined;
  }
  const parts: Column[] = [];
  for (let part = 0; part < width; part++) {
    const cells = new Array<unknown>(wires.length);
    for (let i = 0; i < wires.length; i++) cells[i] = (wires[i] as Wires)[part];
    parts.push(packFlat(cells, scratch));
  }
  return ['tuples', parts];
}

function asRecords(wires: Wires, scratch: ScratchBuffer): Column | undefined {
  const names = isWireObject(wires[0]) ? Object.keys(wires[0]) : [];
  if (names.length === 0 || names.length > MAX_PARTS) return undefined;
  const fields = names.map(() => new Array<unknown>(wires.length));
  for (let i = 0; i < wires.length; i++) {
    const wire = wires[i];
    if (!isWireObject(wire)) return undefined;
    const own = Object.keys(wire);
    if (own.length !== names.length) return undefined;
    for (let field = 0; field < own.length; field++) {
      if (own[field] !== names[field]) return undefined;
      fields[field][i] = wire[own[field]];
    }
  }
  return ['records', fields.map((cells) => packFlat(cells, scratch)), names];
}

/**
 * Packs values of any type as integers. Returns undefined unless all are safe integers that differ
 * by at most `MAX_PACKED`.
 */
export function asIntegers(wires: Wires): Column | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < wires.length; i++) {
    const wire = wires[i] as number;
    if (!Number.isSafeInteger(wire) || Object.is(wire, -0)) return undefined;
    if (wire < min) min = wire;
    if (wire > max) max = wire;
  }
  if (max - min > MAX_PACKED) return undefined;
  return ['integers', min, packIntegers(wires as number[], min, max - min)];
}

/** Packs values of any type as strings. Returns undefined unless `packStrings` accepts them all. */
export function asStrings(wires: Wires, scratch: ScratchBuffer): Column | undefined {
  for (let i = 0; i < wires.length; i++) if (typeof wires[i] !== 'string') return undefined;
  const strings = wires as readonly string[];
  const dictionary = dictionaryOf(strings);
  const text = packStrings(dictionary?.distinctStrings ?? strings, scratch);
  if (text === undefined) return undefined;
  if (dictionary === undefined) return ['strings', text];
  return [
    'dictionary',
    text,
    packIntegers(dictionary.indexes, 0, dictionary.distinctStrings.length - 1),
  ];
}

/**
 * Whether strings have repeated often enough so far that about half of a full chunk will repeat.
 */
function paysOff(distinct: number, seen: number): boolean {
  return distinct < seen * (1 - seen / (2 * CHUNK_ENTRIES));
}

function dictionaryOf(
  strings: readonly string[],
): { distinctStrings: string[]; indexes: number[] } | undefined {
  const known = new Map<string, number>();
  const distinctStrings: string[] = [];
  const indexes = new Array<number>(strings.length);
  let isInRun = false;
  for (let i = 0, last = -1; i < strings.length; i++) {
    if (i % CHECK_INTERVAL === 0 && i > 0 && !paysOff(distinctStrings.length, i)) return undefined;
    const text = strings[i];
    // Sorted and grouped data has runs of equal strings, which need no lookup. The comparison is
    // made only inside a run, so other data does not pay for it.
    let index: number | undefined =
      isInRun && text === distinctStrings[last] ? last : known.get(text);
    if (index === undefined) known.set(text, (index = distinctStrings.push(text) - 1));
    isInRun = index === last;
    indexes[i] = last = index;
  }
  return distinctStrings.length < strings.length ? { distinctStrings, indexes } : undefined;
}
