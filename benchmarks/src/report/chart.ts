import { LIBRARIES } from '../contenders/libraries';
import { OURS, ratios, type Run, select } from '../results';
import { geometricMean } from '../statistics';
import { figure } from './figures';
import { labelOf } from './labels';

const WIDTH = 720;
const MARGIN = 16;
const BARS_LEFT = 180;
/** Room for the figure after the longest bar. */
const BARS_RIGHT = WIDTH - 80;
const HEADING_HEIGHT = 58;
const BAR_HEIGHT = 14;
const ROW_GAP = 9;
const MUTED = '#59636e';
const OUR_COLOURS = ['#0b62d6', '#7db3f5'];
const THEIR_COLOURS = [MUTED, '#b4bcc5'];

interface Row {
  readonly label: string;
  readonly isOurs: boolean;
  readonly bars: readonly { readonly note: string; readonly speed: number }[];
}

interface Panel {
  readonly title: string;
  readonly subtitle: string;
  readonly rows: readonly Row[];
}

function setGetPanel(run: Run): Panel {
  const speed = (name: string, measure: string): number => {
    const results = select(run, 'set-get', measure);
    return geometricMean(ratios(results, 'joined')) / geometricMean(ratios(results, name));
  };
  const rows = [OURS, 'objects', 'nested', 'joined', ...LIBRARIES].map((name) => ({
    label: labelOf(name),
    isOurs: name === OURS || name === 'objects',
    bars: ['get', 'set'].map((measure) => ({ note: `${measure} `, speed: speed(name, measure) })),
  }));
  const count = select(run, 'set-get', 'get').length;
  return {
    title: 'Speed of get and set, relative to a Map with joined-string keys',
    subtitle: `Geometric mean of ${count} workloads on Node ${run.version}. Longer is faster.`,
    rows: rows.sort((a, b) => b.bars[0].speed - a.bars[0].speed),
  };
}

function programsPanel(run: Run): Panel {
  const rows = select(run, 'programs').map(({ subject, standings }) => ({
    label: subject,
    isOurs: true,
    bars: [{ note: '', speed: standings.strings.ratio }],
  }));
  return {
    title: 'Speed of whole programs with tuplekey',
    subtitle: 'Relative to the same program with string keys, which the dashed line marks.',
    rows: rows.sort((a, b) => b.bars[0].speed - a.bars[0].speed),
  };
}

/** Returns the SVG elements of a panel that starts at `top`, and the y coordinate of its end. */
function draw({ title, subtitle, rows }: Panel, top: number): { shapes: string[]; bottom: number } {
  const fastest = Math.max(1, ...rows.flatMap(({ bars }) => bars.map(({ speed }) => speed)));
  const xOf = (speed: number): number =>
    Math.round(BARS_LEFT + ((BARS_RIGHT - BARS_LEFT) * speed) / fastest);
  const shapes: string[] = [];
  let y = top + HEADING_HEIGHT;
  for (const { label, isOurs, bars } of rows) {
    const middle = y + (bars.length * BAR_HEIGHT) / 2;
    shapes.push(`<text x="${BARS_LEFT - 10}" y="${middle + 4}" text-anchor="end">${label}</text>`);
    bars.forEach(({ note, speed }, i) => {
      const colour = (isOurs ? OUR_COLOURS : THEIR_COLOURS)[i];
      // A label that would cross the dashed line is placed after the line.
      const isByLine = speed < 1 && xOf(1) - xOf(speed) < WIDTH - BARS_RIGHT - MARGIN;
      shapes.push(
        `<rect x="${BARS_LEFT}" y="${y}" width="${xOf(speed) - BARS_LEFT}" height="${BAR_HEIGHT - 1}" fill="${colour}"/>`,
        `<text x="${xOf(isByLine ? 1 : speed) + 6}" y="${y + 11}" font-size="11">${note}${figure(speed)}×</text>`,
      );
      y += BAR_HEIGHT;
    });
    y += ROW_GAP;
  }
  shapes.push(
    `<text x="${MARGIN}" y="${top + 22}" font-size="16" font-weight="bold">${title}</text>`,
    `<text x="${MARGIN}" y="${top + 42}" fill="${MUTED}">${subtitle}</text>`,
    `<path d="M${xOf(1)} ${top + HEADING_HEIGHT - 4}V${y - 4}" stroke="#1f2328" stroke-dasharray="3 3"/>`,
  );
  return { shapes, bottom: y + ROW_GAP };
}

/** The page's bar chart, as SVG. */
export function chart(run: Run): string {
  const upper = draw(setGetPanel(run), ROW_GAP);
  const lower = draw(programsPanel(run), upper.bottom);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${lower.bottom}" viewBox="0 0 ${WIDTH} ${lower.bottom}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...upper.shapes,
    ...lower.shapes,
    '</svg>\n',
  ].join('\n');
}
