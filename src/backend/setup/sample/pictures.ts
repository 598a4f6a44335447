const PAPER = '#f4efe6';
const INK = '#22303c';
const SLATE = '#5d7385';
const MIST = '#c9d3d8';
const BRASS = '#d49a3a';
const CLAY = '#b9553b';

function box(
  x: number,
  y: number,
  width: number,
  height: number,
  fill: string,
  radius = 8,
): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
}

function textLines(x: number, y: number, widths: number[]): string {
  return widths.map((width, row) => box(x, y + row * 34, width, 16, SLATE)).join('');
}

function drawing(...shapes: string[]): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="700">${box(0, 0, 1600, 700, PAPER, 0)}${shapes.join('')}</svg>`;
}

function landscape(x: number, y: number): string {
  return `<g transform="translate(${x} ${y})">${box(0, 0, 340, 250, MIST)}
    <circle cx="255" cy="70" r="32" fill="${CLAY}"/>
    <path d="M20 230 120 90l80 100 40-45 80 85z" fill="${INK}"/></g>`;
}

export const PICTURES = [
  {
    filename: 'forme.png',
    title: 'Blocks locked into a page',
    svg: drawing(
      box(240, 70, 1120, 560, INK, 24),
      box(276, 106, 1048, 488, '#fff'),
      box(316, 146, 560, 56, INK),
      box(316, 226, 760, 24, CLAY),
      textLines(316, 304, [480, 450, 486, 420, 470, 486, 440, 260]),
      landscape(836, 304),
      `<path d="M1216 130h62l-40 400h-22z" fill="${BRASS}"/>`,
      `<path d="M1308 570h-62l40-400h22z" fill="${CLAY}"/>`,
    ),
  },
  {
    filename: 'blocks.png',
    title: 'A block on its way into a page',
    svg: drawing(
      box(300, 60, 620, 580, '#fff', 16),
      box(350, 110, 380, 44, INK),
      textLines(350, 190, [520, 480, 300]),
      `<rect x="350" y="310" width="520" height="180" rx="8" fill="none" stroke="${BRASS}" stroke-width="6" stroke-dasharray="18 14"/>`,
      textLines(350, 530, [500, 380]),
      `<path d="M1010 400H945m24-24-24 24 24 24" fill="none" stroke="${BRASS}" stroke-width="10" stroke-linecap="round" stroke-linejoin="round"/>`,
      `<g transform="rotate(5 1210 380)">${landscape(1050, 260)}</g>`,
    ),
  },
];
