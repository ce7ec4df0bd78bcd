import { join } from 'node:path';
import { blocksOf, brokenLinks } from './testing/markdown';
import { PAGES } from './testing/pages';

const NOT_CODE = ['sh', 'text', 'json', 'jsonl', 'mermaid'];

describe('the manual', () => {
  test('has no block in a language that goes untested', () => {
    const untested = PAGES.flatMap(({ name, text }) =>
      blocksOf(text)
        .filter(({ language }) => language !== 'ts' && !NOT_CODE.includes(language))
        .map(({ language, line }) => `${name}:${line} is marked '${language}'`),
    );
    // The recipe for IndexedDB, which tools/checks/browser.mjs runs in Chromium.
    expect(untested).toEqual([expect.stringMatching(/snapshots\.md:\d+ is marked 'js'$/)]);
  });

  test('links only to files and headings that exist', () => {
    const broken = PAGES.flatMap(({ path, name, text }) =>
      brokenLinks(path, text).map((link) => `${name}: ${link}`),
    );
    expect(broken).toEqual([]);
  });
});

describe('the checker of the manual', () => {
  test('catches links that lead nowhere', () => {
    const text = '# A `b`\n[1](#a-b) [2](#c) [3](examples) ![4](gone.svg) `[5](code)`';
    expect(brokenLinks(join(__dirname, 'page.md'), text)).toEqual(['#c', 'gone.svg']);
  });
});
