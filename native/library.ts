// Opens a shared library through koffi, and calls it by Fortran's convention, which every BLAS has: all by reference.
import type { Koffi } from './koffi.js';

type Pointers = (...addresses: number[]) => number;

/** More than any routine has scalar arguments, so that the cells can be used in a ring and never be freed. */
const CELLS = 32;
const CELL_BYTES = 16;

export class Library {
  private readonly handle: ReturnType<Koffi['load']>;
  private readonly addresses = new WeakMap<ArrayBufferView, number>();
  private readonly known = new Set<string>();
  private readonly bound = new Map<string, Pointers>();
  private readonly doubles = new Float64Array((CELLS * CELL_BYTES) / 8);
  private readonly singles = new Float32Array(this.doubles.buffer);
  private readonly integers = new Int32Array(this.doubles.buffer);
  private readonly bytes = new Uint8Array(this.doubles.buffer);
  private readonly cells: number;
  private cell = 0;

  constructor(
    private readonly koffi: Koffi,
    readonly path: string,
  ) {
    this.handle = koffi.load(path);
    this.cells = this.address(this.doubles);
  }

  has(symbol: string): boolean {
    if (this.known.has(symbol)) return true;
    try {
      this.handle.func(symbol, 'void', []);
    } catch {
      return false;
    }
    this.known.add(symbol);
    return true;
  }

  /** A routine of `count` arguments. After the pointers, Fortran expects the length of each option, which is 1. */
  routine(name: string, count: number, result: 'void' | 'double' = 'void'): Pointers {
    let routine = this.bound.get(name);
    if (!routine) {
      routine = this.handle.func(`${name}_`, result, new Array<string>(count).fill('uintptr_t'));
      this.bound.set(name, routine);
    }
    return routine;
  }

  /** The contents of an array never move: WebAssembly memory that has grown is seen through a new array. */
  address(array: ArrayBufferView): number {
    let address = this.addresses.get(array);
    if (address === undefined) this.addresses.set(array, (address = Number(this.koffi.address(array))));
    return address;
  }

  /** The address of an integer. A library with integers of 64 bits also reads `high`. */
  integer(value: number, high: number = 0): number {
    const address = this.nextCell();
    this.integers[4 * this.cell] = value;
    this.integers[4 * this.cell + 1] = high;
    return address;
  }

  letter(option: string): number {
    const address = this.nextCell();
    this.bytes[CELL_BYTES * this.cell] = option.charCodeAt(0);
    return address;
  }

  /** The address of a real or complex scalar. */
  double(re: number, im: number = 0): number {
    const address = this.nextCell();
    this.doubles[2 * this.cell] = re;
    this.doubles[2 * this.cell + 1] = im;
    return address;
  }

  single(re: number, im: number = 0): number {
    const address = this.nextCell();
    this.singles[4 * this.cell] = re;
    this.singles[4 * this.cell + 1] = im;
    return address;
  }

  private nextCell(): number {
    this.cell = (this.cell + 1) % CELLS;
    return this.cells + CELL_BYTES * this.cell;
  }
}
