/** An axis runs from its first tick to its last. */
export interface Axis {
  ticks: number[];
  logarithmic?: boolean;
}

export interface Curve {
  /** CSS classes. */
  style: string;
  points: (readonly [x: number, y: number])[];
}

const [WIDTH, HEIGHT, MARGIN] = [480, 340, 36];

function scale({ ticks, logarithmic }: Axis, from: number, to: number): (value: number) => number {
  const warp = logarithmic ? Math.log : (value: number) => value;
  const [low, high] = [warp(ticks[0]), warp(ticks[ticks.length - 1])];
  return (value) => from + (to - from) * Math.min(1, Math.max(0, (warp(value) - low) / (high - low)));
}

/** Draws the curves in an `svg` element. Points beyond an axis's end stay at the edge. */
export function plot(svg: Element, horizontal: Axis, vertical: Axis, curves: Curve[]): void {
  const [left, right, top, bottom] = [MARGIN, WIDTH - MARGIN / 2, MARGIN / 2, HEIGHT - MARGIN];
  const [x, y] = [scale(horizontal, left, right), scale(vertical, bottom, top)];
  const path = (style: string, steps: string) => `<path class="${style}" d="${steps}"/>`;
  const label = (x: number, y: number, anchor: string, tick: number) =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}">${tick}</text>`;
  svg.setAttribute('viewBox', `0 0 ${WIDTH} ${HEIGHT}`);
  svg.innerHTML = [
    ...horizontal.ticks.map((t) => path('grid', `M${x(t)},${top}V${bottom}`) + label(x(t), bottom + 18, 'middle', t)),
    ...vertical.ticks.map((t) => path('grid', `M${left},${y(t)}H${right}`) + label(left - 6, y(t) + 4, 'end', t)),
    // The last step, of no length, makes a single point show.
    ...curves.map(({ style, points }) => path(style, `M${points.map(([s, t]) => `${x(s)},${y(t)}`).join('L')}h0`)),
  ].join('');
}
