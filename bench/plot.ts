// Draws speed over Fortran's against n as SVG, on logarithmic axes.

export interface Curve {
  name: string;
  points: [n: number, speed: number][];
}

const [WIDTH, HEIGHT] = [720, 400];
const [LEFT, RIGHT, TOP, BOTTOM] = [60, 640, 45, 350];
const COLOURS = ['#0b62a4', '#c2500a'];

/** The numbers 1, 2, 5, 10, … from the last at or below the values to the first at or above them. */
function ticksAround(values: number[]): number[] {
  const all = [0.001, 0.01, 0.1, 1, 10, 100, 1000, 10000].flatMap((decade) => [decade, 2 * decade, 5 * decade]);
  return all.filter((_, at) => all[at + 1] > Math.min(...values) && all[at - 1] < Math.max(...values));
}

function axis(ticks: number[], from: number, to: number): (value: number) => number {
  const span = Math.log(ticks[ticks.length - 1] / ticks[0]);
  return (value) => Math.round(from + ((to - from) * Math.log(value / ticks[0])) / span);
}

const text = (x: number, y: number, anchor: string, words: string, fill = '#222') =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${fill}">${words}</text>`;
const line = (path: string, stroke: string, width = 1) =>
  `<path d="M${path}" fill="none" stroke="${stroke}" stroke-width="${width}"/>`;

export function plot(title: string, curves: Curve[]): string {
  const points = curves.flatMap((curve) => curve.points);
  const [orders, speeds] = [
    ticksAround(points.map(([n]) => n)),
    ticksAround([0.5, 2, ...points.map(([, speed]) => speed)]),
  ];
  const [x, y] = [axis(orders, LEFT, RIGHT), axis(speeds, BOTTOM, TOP)];
  const draw = ({ name, points }: Curve, at: number) => {
    const places = points.map(([n, speed]) => [x(n), y(speed)]);
    const [endX, endY] = places[places.length - 1];
    return [
      line(places.join(' '), COLOURS[at], 2),
      ...places.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3.5" fill="${COLOURS[at]}"/>`),
      text(endX + 9, endY + 4, 'start', name, COLOURS[at]),
    ];
  };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    `<rect x="${LEFT}" y="${y(1)}" width="${RIGHT - LEFT}" height="${BOTTOM - y(1)}" fill="#f2f2f2"/>`,
    ...orders.flatMap((n) => [line(`${x(n)},${TOP}V${BOTTOM}`, '#ddd'), text(x(n), BOTTOM + 18, 'middle', `${n}`)]),
    ...speeds.flatMap((s) => [line(`${LEFT},${y(s)}H${RIGHT}`, '#ddd'), text(LEFT - 8, y(s) + 4, 'end', `${s}×`)]),
    line(`${LEFT},${y(1)}H${RIGHT}`, '#222', 1.5),
    text(RIGHT - 8, y(1) + 18, 'end', 'Fortran is faster below this line', '#555'),
    text(LEFT, TOP - 18, 'start', title),
    text((LEFT + RIGHT) / 2, HEIGHT - 10, 'middle', 'order n'),
    ...curves.flatMap(draw),
    '</svg>\n',
  ].join('\n');
}
