import type { Run } from './page';

const WIDTH = 720;
const LEFT = 170;
const TOP = 74;
const ROW = 36;
const BAR = 13;
const LABELS: Record<string, string> = {
  typed: 'tuplekey, typed',
  default: 'tuplekey, default',
  nested: 'nested Maps',
  joined: 'joined-string Map',
  JSON: 'JSON.stringify Map',
};

/** A bar chart, as SVG, of each contender's speed relative to the joined-string `Map`. */
export function chart({ version, sections }: Run): string {
  const bars = sections.flatMap((section) => section.bars ?? []).sort((a, b) => b.get - a.get);
  const scale = (WIDTH - LEFT - 90) / Math.max(...bars.flatMap(({ set, get }) => [set, get]));
  const height = TOP + bars.length * ROW + 8;
  const rows = bars.flatMap(({ name, set, get, isOurs }, i) => {
    const y = TOP + i * ROW;
    const colours = isOurs ? ['#0b62d6', '#7db3f5'] : ['#59636e', '#b4bcc5'];
    const bar = (label: string, value: number, n: number): string =>
      `<rect x="${LEFT}" y="${y + n * (BAR + 1)}" width="${(value * scale).toFixed(1)}" height="${BAR}" fill="${colours[n]}"/>` +
      `<text x="${(LEFT + value * scale + 6).toFixed(1)}" y="${y + n * (BAR + 1) + 11}" font-size="11">${label} ${value.toFixed(value < 1 ? 2 : 1)}×</text>`;
    return [
      `<text x="${LEFT - 10}" y="${y + 18}" text-anchor="end"${isOurs ? ' font-weight="bold"' : ''}>${LABELS[name] ?? name}</text>`,
      bar('get', get, 0),
      bar('set', set, 1),
    ];
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="28" font-size="16" font-weight="bold">Speed with tuple keys, relative to a joined-string Map</text>
<text x="16" y="50" fill="#59636e">Geometric mean of five workloads on Node ${version}. Longer is faster.</text>
${rows.join('\n')}
</svg>
`;
}
