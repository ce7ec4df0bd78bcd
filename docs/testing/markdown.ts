import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const FENCE = /^( *)```(.*)\n([^]*?)^ *```$/gm;

/** The Markdown files in `folder` and below. */
export function pagesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : pagesIn(path);
    return path.endsWith('.md') ? [path] : [];
  });
}

/** The fenced blocks of a page. `line` is that of the opening fence. */
export function blocksOf(text) {
  return Array.from(text.matchAll(FENCE), ({ 2: language, 3: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
  }));
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(text) {
  return Array.from(text.replace(FENCE, '').matchAll(/^#+ (.+)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** The relative links that lead to no file or heading. `text` is the content of the file `page`. */
export function brokenLinks(page, text) {
  const prose = text.replace(FENCE, '').replace(/`[^`\n]*`/g, '');
  const links = prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)|(?:src|href)="([^"]+)"/gm);
  return Array.from(links, (match) => match[1] ?? match[2] ?? match[3]).filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, anchor] = link.split('#');
    const target = resolve(dirname(page), path);
    if (!existsSync(target)) return true;
    return anchor && !anchorsOf(path ? readFileSync(target, 'utf8') : text).includes(anchor);
  });
}
