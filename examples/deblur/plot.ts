export interface Curve {
  /** CSS classes. */
  style: string;
  points: (readonly [x: number, y: number])[];
}

type Scale = 'linear' | 'logarithmic';

const [WIDTH, HEIGHT, MARGIN] = [420, 300, 40];

/** Round numbers, from below the least of the values to above the greatest. */
function ticksFor(values: number[], scale: Scale): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const from = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, k) => first + k);
  if (scale === 'linear') {
    const unit = 10 ** Math.floor(Math.log10((most - least) / 5));
    const step = unit * [1, 2, 5, 10].find((times) => 6 * times * unit >= most - least)!;
    return from(Math.floor(least / step), Math.ceil(most / step)).map((k) => Number((k * step).toPrecision(3)));
  }
  const halfDecades = from(Math.floor(2 * Math.log10(least)), Math.ceil(2 * Math.log10(most * 1.06)));
  return halfDecades.map((k) => Number((10 ** (k / 2)).toPrecision(1)));
}

/** Draws the curves in an `svg` element, on axes that hold every point. */
export function plot(svg: Element, scale: Scale, curves: Curve[]): void {
  const [left, right, top, bottom] = [MARGIN, WIDTH - MARGIN / 2, MARGIN / 2, HEIGHT - MARGIN];
  const warp = scale === 'linear' ? Number : Math.log;
  const axis = (k: 0 | 1, from: number, to: number) => {
    const ticks = ticksFor(
      curves.flatMap(({ points }) => points.map((point) => point[k])),
      scale,
    );
    const [low, high] = [warp(ticks[0]), warp(ticks[ticks.length - 1])];
    return [ticks, (value: number) => from + ((to - from) * (warp(value) - low)) / (high - low)] as const;
  };
  const [[across, x], [up, y]] = [axis(0, left, right), axis(1, bottom, top)];
  const path = (style: string, steps: string) => `<path class="${style}" d="${steps}"/>`;
  const label = (x: number, y: number, anchor: string, tick: number) =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}">${tick}</text>`;
  svg.setAttribute('viewBox', `0 0 ${WIDTH} ${HEIGHT}`);
  svg.innerHTML = [
    ...across.map((t) => path('grid', `M${x(t)},${top}V${bottom}`) + label(x(t), bottom + 18, 'middle', t)),
    ...up.map((t) => path('grid', `M${left},${y(t)}H${right}`) + label(left - 6, y(t) + 4, 'end', t)),
    // The last step, of no length, makes a single point show.
    ...curves.map(({ style, points }) => path(style, `M${points.map(([s, t]) => `${x(s)},${y(t)}`).join('L')}h0`)),
  ].join('');
}
