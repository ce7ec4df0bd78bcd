"""Reads a tuplekey snapshot, by docs/snapshot-format.md alone, and prints its entries as JSON Lines."""
import gzip
import json
import sys
import zlib

import msgpack

TAGS = """undefined hole negativeZero any bigint utf16 date regExp binary
          map set object bareObject codec collection""".split()


def payloads(stream):
    running = 0
    for payload, checksum in stream:
        running = zlib.crc32(payload, running)
        if running != checksum:
            raise ValueError("wrong checksum")
        yield msgpack.unpackb(payload, strict_map_key=False)


def integers(data, count):
    width = len(data) // count
    return [int.from_bytes(data[at : at + width], "little") for at in range(0, len(data), width)]


def column(spec, count):
    layout, first, *rest = spec
    if layout == "values":
        return first
    if layout == "integers":
        return [first + offset for offset in integers(rest[0], count)]
    if layout in ("strings", "dictionary"):
        strings = first.decode().split("\0")
        return [strings[i] for i in integers(rest[0], count)] if rest else strings
    rows = zip(*(column(part, count) for part in first))
    return [list(row) if layout == "tuples" else dict(zip(rest[0], row)) for row in rows]


def value(wire):
    """A tagged value becomes {"$name": arguments}."""
    if isinstance(wire, dict):
        return {name: value(item) for name, item in wire.items()}
    if not isinstance(wire, list):
        return wire
    if wire and isinstance(wire[0], msgpack.ExtType):
        return {"$" + TAGS[wire[0].data[0]]: value(wire[1:])}
    return [value(item) for item in wire]


def entries(file):
    """Each entry's elements: a key, its value if it has one, and in an LruMap its time of expiry.
    In a file of several collections, the name of its collection comes first."""
    if file.peek(2)[:2] == b"\x1f\x8b":
        file = gzip.open(file)
    stream = msgpack.Unpacker(file, max_buffer_size=2**30)
    magic, version = next(stream), next(stream)
    if magic != "tuplekey" or version not in (1, 2, 3, 4):
        raise ValueError("not a snapshot of format 1 to 4")
    frames = payloads(stream)
    first = next(frames)
    several = version >= 3 and "collections" in first
    headers = [next(frames) for _ in range(first["collections"])] if several else [first]
    for header in headers:
        name = [value(header["name"])] if several else []
        seen = 0
        while seen < header["count"]:
            count, *columns = next(frames)
            for elements in zip(*(map(value, column(each, count)) for each in columns)):
                yield [*name, *elements]
            seen += count
    if [trailer["count"] for trailer in frames] != [sum(header["count"] for header in headers)]:
        raise ValueError("wrong trailer")


if __name__ == "__main__":
    with open(sys.argv[1], "rb") as snapshot:
        for entry in entries(snapshot):
            print(json.dumps(entry, default=bytes.hex))
