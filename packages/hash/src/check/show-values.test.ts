import { checkComparer, tuple } from '..';

class Ip {
  readonly #text: string;

  constructor(text) {
    this.#text = text;
  }

  get text() {
    return this.#text;
  }
}

class Host extends Ip {
  override toString() {
    return this.text;
  }
}

const byLength = { hash: () => 0, equals: (a, b) => a.text.length === b.text.length };
const groupsOf = (make) => [[make('::1')], [make('::10'), make('::11')], [make('::2')]];

it('shows an instance with private fields by its own toString', () => {
  const groups = groupsOf((text) => new Host(text));
  expect(() => checkComparer(byLength, groups)).toThrow(
    /a = Host\("::1"\), b = Host\("::2"\): .*true\.$/,
  );
});

it.each([
  ['have no toString', byLength, (text) => new Ip(text)],
  ['hold such instances', tuple(byLength), (text) => [new Ip(text)]],
  ['look alike', byLength, (text) => Object.assign(new Ip(text), { version: 6 })],
])('reports the positions of values that %s', (_, comparer, make) => {
  expect(() => checkComparer(comparer, groupsOf(make))).toThrow(
    'Here a is groups[0][0], b is groups[2][0].',
  );
});
