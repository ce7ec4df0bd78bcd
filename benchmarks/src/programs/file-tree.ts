import { places } from '../keys/datasets';
import type { Program } from './program';

interface Folder {
  readonly children: Map<string, Folder>;
  bytes: number;
}

/** The answer sums the size of each top folder, before and after its first subfolder is removed. */
export const fileTree: Program<readonly string[]> = {
  about: 'Total and prune a tree of 42,000 files in a `PathMap`, against nested `Map`s',
  input: () => places().map(({ state, county, city, zip }) => `${state}/${county}/${city}/${zip}`),

  withTuplekey: (names, { PathMap }) => {
    const files = new PathMap<string, number>();
    for (const name of names) files.set(name.split('/'), name.length);
    let sum = 0;
    for (const top of files.children()) {
      const folder = files.sub([top]);
      for (const bytes of folder.values()) sum += bytes;
      folder.deleteUnder([folder.children()[0]]);
      for (const bytes of folder.values()) sum += bytes;
    }
    return sum;
  },

  withStrings: (names) => {
    const root: Folder = { children: new Map(), bytes: 0 };
    for (const name of names) {
      let node = root;
      for (const part of name.split('/')) {
        let child = node.children.get(part);
        if (!child) node.children.set(part, (child = { children: new Map(), bytes: 0 }));
        node = child;
      }
      node.bytes = name.length;
    }
    const total = ({ children, bytes }: Folder): number => {
      for (const child of children.values()) bytes += total(child);
      return bytes;
    };
    let sum = 0;
    for (const folder of root.children.values()) {
      sum += total(folder);
      folder.children.delete(folder.children.keys().next().value!);
      sum += total(folder);
    }
    return sum;
  },
};
