// What people write when they have no library.
import { asJoined, type Contender, type Keyed, keyed } from './contender';

export const JOINED: Keyed = keyed('joined', asJoined, () => new Map());

export const NESTED: Contender = {
  name: 'nested',
  create: () => new Map(),
  set(parts) {
    const descents = parts.slice(0, -1).map(
      (part) => `
        inner = outer.get(${part});
        if (inner === undefined) outer.set(${part}, (inner = new Map()));
        outer = inner;`,
    );
    return `let outer = map, inner; ${descents.join('')} outer.set(${parts.at(-1)}, i);`;
  },
  get: (parts) => `map${parts.map((part) => `.get(${part})`).join('?')}`,
};
