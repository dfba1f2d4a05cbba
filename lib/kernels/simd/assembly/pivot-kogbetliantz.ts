// Row-cyclic Kogbetliantz sweeps on a small real matrix. It is the twin of lib/jacobi/two-sided/kogbetliantz.ts and of
// lib/primitives/rotations/svd2x2.ts, which explain it.
import { cosine, givens, Log, ROUNDOFF, setIdentity, sine, sortDiagonal } from './pivot-tools';
import { transform } from './vectors';

let order = 0;
let matrix: usize = 0;
let across: isize = 0;

// The SVD of a 2×2 triangle.
let larger: f64 = 0;
let smaller: f64 = 0;
let cl: f64 = 0;
let sl: f64 = 0;
let cr: f64 = 0;
let sr: f64 = 0;

function at(i: i32, j: i32): usize {
  return matrix + 8 * i + j * across;
}

function sign(x: f64): f64 {
  return x < 0 ? -1 : 1;
}

function setSvd(max: f64, min: f64, leftC: f64, leftS: f64, rightC: f64, rightS: f64): void {
  larger = max;
  smaller = min;
  cl = leftC;
  sl = leftS;
  cr = rightC;
  sr = rightS;
}

function withLeadingF(f: f64, g: f64, h: f64): void {
  if (g == 0) return setSvd(f, h, 1, 0, 1, 0);
  if (abs(f) < ROUNDOFF * abs(g) || f == 0)
    return setSvd(g, abs(h) > 1 ? f / (g / h) : (f / g) * h, 1, h / g, f / g, 1);
  const slope = g / f;
  const below = (abs(f) - abs(h)) / abs(f);
  const above = 2 - below;
  const sum = sqrt(above * above + slope * slope);
  const difference = below == 0 ? abs(slope) : sqrt(below * below + slope * slope);
  const growth = (sum + difference) / 2;
  const overDifference = below == 0 ? sign(f) * sign(g) : slope / (difference + below);
  const tangent = ((slope / (sum + above) + overDifference) * (1 + growth)) / 2;
  const secant = sqrt(1 + tangent * tangent);
  const c = 1 / secant;
  const s = tangent / secant;
  setSvd(f * growth, h / growth, (c + s * slope) / growth, ((h / f) * s) / growth, c, s);
}

function svd2x2(f: f64, g: f64, h: f64): void {
  if (abs(f) >= abs(h)) return withLeadingF(f, g, h);
  withLeadingF(h, g, f);
  setSvd(larger, smaller, sr, cr, sl, cl);
}

function refined(c: f64, s: f64): f64 {
  return abs(s) > 0.5 ? c : sign(c) * (1 - (s * s) / (1 + sqrt(1 - s * s)));
}

/** The lines start `apart` bytes from each other, and run in steps of `along`. */
function rotate(log: Log, apart: isize, along: isize, i: i32, j: i32, c: f64, s: f64): void {
  c = refined(c, s);
  transform(order, matrix + i * apart, along, matrix + j * apart, along, c, 0, s, 0, -s, 0, c, 0);
  log.rotate(i, j, c, s);
}

function untwist(i: i32, j: i32, left: Log): bool {
  const first = load<f64>(at(i, i));
  const parity = sign(first) * sign(load<f64>(at(j, j)));
  const above = parity * load<f64>(at(i, j));
  const below = load<f64>(at(j, i));
  const last = parity * load<f64>(at(j, j));
  const twist = abs(below - above);
  if (!(4 * abs(first - last) < twist && 4 * givens(first - last, below + above) < twist)) return false;
  givens(abs(first + last), sign(first) * (below - above));
  rotate(left, 8, across, i, j, cosine, sine);
  return true;
}

function annihilate(i: i32, j: i32, left: Log, right: Log): bool {
  const above = load<f64>(at(i, j));
  const below = load<f64>(at(j, i));
  const first = load<f64>(at(i, i));
  const last = load<f64>(at(j, j));
  if (below != 0 && (above == 0 || abs(first) < abs(last))) return annihilate(j, i, left, right);
  const needed = !(max(abs(above), abs(below)) <= ROUNDOFF * sqrt(abs(first)) * sqrt(abs(last)));
  if (needed) {
    if (below != 0 && untwist(i, j, left)) return true;
    const r = below == 0 ? first : givens(first, below);
    const c = below == 0 ? 1 : cosine;
    const s = below == 0 ? 0 : sine;
    svd2x2(r, c * above + s * last, c * last - s * above);
    setSvd(larger, smaller, cl * c - sl * s, cl * s + sl * c, cr, sr);
    if (abs(cl * cr) < abs(sl * sr)) setSvd(smaller, larger, -sl, cl, -sr, cr);
    rotate(left, 8, across, i, j, cl, sl);
    rotate(right, across, 8, i, j, cr, sr);
    store<f64>(at(i, i), larger);
    store<f64>(at(j, j), smaller);
  }
  store<f64>(at(i, j), 0);
  store<f64>(at(j, i), 0);
  return needed;
}

/** Whether the two blocks beside the cut have a norm below the goal. */
function isBelow(cut: i32, goal: f64): bool {
  let sum: f64 = 0;
  for (let j = cut; j < order && sum < 1; j++) {
    for (let i = 0; i < cut; i++) {
      const above = load<f64>(at(i, j)) / goal;
      const below = load<f64>(at(j, i)) / goal;
      sum += above * above + below * below;
    }
  }
  return sum < 1;
}

/** Stops at a diagonal matrix, or at the goal. The first double of `work` gets 1 if it reached neither, or else 0. */
// prettier-ignore
export function kogbetliantz(
  n: i32, a: usize, u: usize, v: usize, step: isize, cut: i32, goal: f64, cap: i32, work: usize,
): void {
  order = n;
  matrix = a;
  across = step;
  setIdentity(n, u, step);
  setIdentity(n, v, step);
  const left = Log.open(work + 8, n, u, step);
  const right = Log.open(left.end, n, v, step);
  let busy = true;
  for (; busy && cap > 0; cap--) {
    busy = false;
    for (let i = 0; i < n - 1; i++) for (let j = i + 1; j < n; j++) if (annihilate(i, j, left, right)) busy = true;
    if (goal > 0 && isBelow(cut, goal)) busy = false;
  }
  left.flush();
  right.flush();
  if (goal == 0 && !busy) sortDiagonal(n, n, a, u, step, v, step);
  store<f64>(work, busy ? 1 : 0);
}
