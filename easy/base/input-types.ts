// The types of input, and what they tell of the results. Other packages' matrices are known by their members, so that
// none is a dependency.

export interface ComplexEntry {
  readonly re: number;
  readonly im: number;
}

/** A real number, or a complex one as `[re, im]` or `{re, im}`. */
export type Entry = number | readonly number[] | ComplexEntry;

export interface MlMatrix {
  readonly rows: number;
  readonly columns: number;
  get(i: number, j: number): number;
}

export interface MathjsMatrix {
  size(): number[];
  toArray(): unknown[];
}

/** Of stdlib or of scijs. */
export interface Ndarray<Value = unknown> {
  readonly shape: ArrayLike<number>;
  get(...indices: number[]): Value;
}

export interface NumpyArray {
  readonly shape: ArrayLike<number>;
  readonly dtype: string;
  toArray(): unknown;
}

export interface TensorFlowTensor {
  readonly shape: ArrayLike<number>;
  readonly dtype: string;
  dataSync(): ArrayLike<unknown>;
}

/** A `Matrix2`, `Matrix3` or `Matrix4` of three.js. */
export interface ThreeMatrix {
  readonly elements: ArrayLike<number>;
}

/** A `Vector2`, `Vector3` or `Vector4` of three.js. */
export interface ThreeVector {
  readonly x: number;
  readonly y: number;
  getComponent(index: number): number;
}

/** Row after row, in one list. */
export type FlatRows<Value = unknown> = (
  { readonly shape: ArrayLike<number> } | { readonly dims: ArrayLike<number> }
) & { readonly data: ArrayLike<Value> };

/** A `Matrix`, or what is left of one that was posted to a worker. */
export interface MatrixFields {
  readonly rows: number;
  readonly cols: number;
  readonly complex: boolean;
  readonly data: Float64Array;
}

/** What `JSON.stringify` writes of a `Matrix`. `data` is laid out as the matrix's own. */
export interface MatrixJson<Complex extends boolean = boolean> {
  rows: number;
  cols: number;
  complex: Complex;
  data: number[];
}

/** Those two, and the older JSON, whose `data` is an object keyed by index. */
export type StoredMatrix = Omit<MatrixFields, 'data'> & { readonly data: { readonly [index: number]: number } };

/** The forms that may have one dimension or two. */
type Shaped = MathjsMatrix | Ndarray | NumpyArray | TensorFlowTensor | FlatRows;

/**
 * An array of rows; a `Matrix` or its JSON; flat rows as `{shape, data}` or `{dims, data}`; or a matrix of ml-matrix,
 * mathjs, stdlib, scijs, numpy-ts, TensorFlow.js or three.js.
 */
export type MatrixLike = readonly ArrayLike<Entry>[] | StoredMatrix | MlMatrix | ThreeMatrix | Shaped;

/** A flat list, a vector of three.js, or an array of one dimension. A list of `[re, im]` is a matrix of two columns. */
export type VectorLike = ArrayLike<number | ComplexEntry> | ThreeVector | Shaped;

export type RealVector = ArrayLike<number> | ThreeVector;

/** The forms that are known by their type to be real. */
export type RealForm =
  | number
  | RealVector
  | readonly ArrayLike<number>[]
  | { readonly complex: false }
  | MlMatrix
  | ThreeMatrix
  | Ndarray<number>
  | (FlatRows<number> & { readonly toArray?: undefined });

/** The forms that are known by their type to be no real vector. */
export type Columns = Exclude<MatrixLike, Shaped> | readonly ComplexEntry[];

type Holds<List, Kind> = { [At in keyof List]: List[At] extends Kind ? true : never }[keyof List & number];
type ComplexRows<Rows> = { [At in keyof Rows]: Holds<Rows[At], Exclude<Entry, number>> }[keyof Rows & number];
type ComplexForm<Input> = [Input] extends [{ readonly complex: true } | ComplexEntry | readonly ComplexEntry[]]
  ? true
  : [Input] extends [readonly (readonly unknown[])[]]
    ? ComplexRows<Input>
    : never;

/** Whether a problem with these arguments is complex: `true`, `false`, or `boolean` where their types do not tell. */
export type IsComplex<Inputs extends readonly unknown[]> = Inputs[number] extends RealForm | undefined
  ? false
  : true extends { [At in keyof Inputs]: ComplexForm<Inputs[At]> }[number]
    ? true
    : boolean;

/** A number of a real problem, or `[re, im]` of a complex one. */
export type Scalar<Complex extends boolean = boolean> = Complex extends true ? [re: number, im: number] : number;
