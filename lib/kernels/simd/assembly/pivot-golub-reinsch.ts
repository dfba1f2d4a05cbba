// The twin of lib/jacobi/two-sided/golub-reinsch.ts, which explains it.
import { addColumns, rankOne, reflect } from './columns';
import { accumulate, cosine, get, givens, Log, makeReflector, put, ROUNDOFF, setIdentity, sine } from './pivot-tools';
import { sortDiagonal } from './pivot-tools';
import { copy, scale } from './vectors';

/** Clears row k, whose diagonal entry is zero, against the rows below it. */
function cancel(d: usize, e: usize, k: i32, last: i32, left: Log): void {
  let bulge = get(e, k);
  put(d, k, 0);
  put(e, k, 0);
  for (let j = k + 1; j <= last; j++) {
    put(d, j, givens(get(d, j), bulge));
    left.rotate(j, k, cosine, sine);
    bulge = -sine * get(e, j);
    put(e, j, cosine * get(e, j));
  }
}

function chase(d: usize, e: usize, first: i32, last: i32, left: Log, right: Log): void {
  const f = abs(get(d, last - 1));
  const h = abs(get(d, last));
  const shift = (2 * f * h) / (givens(f + h, get(e, last - 1)) + givens(f - h, get(e, last - 1)));
  let x = (get(d, first) - shift) * (1 + shift / get(d, first));
  let bulge = get(e, first);
  for (let k = first; k < last; k++) {
    const r = givens(x, bulge);
    if (k > first) put(e, k - 1, r);
    right.rotate(k, k + 1, cosine, sine);
    const above = cosine * get(e, k) - sine * get(d, k);
    const next = cosine * get(d, k + 1);
    put(d, k, givens(cosine * get(d, k) + sine * get(e, k), sine * get(d, k + 1)));
    left.rotate(k, k + 1, cosine, sine);
    put(e, k, (x = cosine * above + sine * next));
    put(d, k + 1, cosine * next - sine * above);
    bulge = sine * get(e, k + 1);
    put(e, k + 1, cosine * get(e, k + 1));
  }
}

function iterate(n: i32, d: usize, e: usize, cut: i32, goal: f64, left: Log, right: Log): bool {
  const noise = ROUNDOFF / 4;
  for (let last = n - 1, budget = 30 * n; last > 0 && !(abs(get(e, cut - 1)) < goal); budget--) {
    if (budget == 0) return false;
    let first = last;
    while (first > 0 && abs(get(e, first - 1)) > noise && abs(get(d, first - 1)) > noise) first--;
    if (first > 0 && abs(get(e, first - 1)) > noise) cancel(d, e, first - 1, last, left);
    if (first > 0) put(e, first - 1, 0);
    if (first == last) last--;
    else chase(d, e, first, last, left, right);
  }
  return true;
}

/** Brings the largest entry near 1, and returns the power of two that it took out. */
function normalize(m: i32, n: i32, a: usize, step: isize): f64 {
  let largest: f64 = 1e-300;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i++) if (abs(get(a + j * step, i)) > largest) largest = abs(get(a + j * step, i));
  }
  const unit = reinterpret<f64>((reinterpret<u64>(largest) >> 52) << 52);
  for (let j = 0; j < n; j++) scale(8 * m, 1 / unit, 0, a + j * step);
  return unit;
}

/** u has a's distance between columns. The first double of `work` gets 1 if the iteration did not converge, or else 0. */
// prettier-ignore
export function golubReinsch(
  m: i32, n: i32, a: usize, u: usize, step: isize, v: usize, vStep: isize, cut: i32, goal: f64, work: usize,
): void {
  const d = work + 8;
  const e = d + 8 * n;
  const leftTaus = e + 8 * n;
  const rightTaus = leftTaus + 8 * n;
  const sum = rightTaus + 8 * n;
  const left = Log.open(sum + 8 * m, m, u, step);
  const right = Log.open(left.end, n, v, vStep);
  const rows = right.end;
  const unit = normalize(m, n, a, step);
  const bound = goal / unit;
  let steps = 0;
  while (steps < n && !(steps == cut && m == n && abs(get(e, cut - 1)) < bound)) {
    const k = steps++;
    const corner = a + k * (step + 8);
    const rest = n - k - 1;
    put(d, k, makeReflector(m - k, corner, leftTaus + 8 * k));
    put(e, k, 0);
    if (rest == 0) break;
    reflect(8 * (m - k), rest, corner + step, step, get(leftTaus, k), 0, corner);
    const row = rows + 8 * k * (n + 1);
    copy(rest, 1, corner + step, step, 0, 1, row, 8, 0);
    put(e, k, makeReflector(rest, row, rightTaus + 8 * k));
    const bytes = 8 * (m - k - 1);
    memory.fill(sum, 0, bytes);
    addColumns(bytes, rest, 1, corner + step + 8, step, row, 8, 1, sum);
    rankOne(bytes, rest, corner + step + 8, step, -get(rightTaus, k), 0, sum, row, 8, 1);
  }
  setIdentity(m, u, step);
  setIdentity(n, v, vStep);
  accumulate(m, steps, a, step, leftTaus, u, step);
  accumulate(n - 1, min(steps, n - 1), rows, 8 * n, rightTaus, v + vStep + 8, vStep);
  const converged = iterate(n, d, e, cut, bound, left, right);
  put(work, 0, converged ? 0 : 1);
  left.flush();
  right.flush();
  for (let j = 0, column = a; j < n; j++, column += step) {
    memory.fill(column, 0, 8 * (j < steps ? m : steps));
    if (j < steps) put(column, j, get(d, j));
    if (j > 0 && j <= steps) put(column, j - 1, get(e, j - 1));
    scale(8 * m, unit, 0, column);
  }
  if (goal == 0 && converged) sortDiagonal(m, n, a, u, step, v, vStep);
}
