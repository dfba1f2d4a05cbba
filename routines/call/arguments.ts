// The types that follow from a signature, for the body of a family. Callers get their types from scripts/declarations.mjs.

/** A caller's array. Bodies do not read it directly: `Call` hands out views in double precision. */
export type Floats = Float32Array | Float64Array;

type Split<Text, Gap extends string, Found = never> = Text extends `${infer Word}${Gap}${infer Rest}`
  ? Split<Rest, Gap, Found | Word>
  : Found | Text;

type WithoutResult<Signature> = Signature extends `${infer List}=>${string}` ? List : Signature;
type Words<Signature> = Exclude<Split<Split<WithoutResult<Signature>, '\n'>, ' '>, ''>;

type KeyOf<Word> = Word extends `${'-' | '+' | '%'}${infer Rest}`
  ? KeyOf<Rest>
  : Word extends `${infer Key}:${string}`
    ? Key
    : Word & string;

interface Types {
  i: number;
  r: number;
  x: number | ArrayLike<number>;
  b: boolean;
  f: ((...parts: number[]) => boolean) | undefined;
  'i[]': Int32Array;
  'i[1]': Int32Array;
  'b[]': Int32Array;
  'b[1]': Int32Array;
}

type TypeOf<Word> = Word extends 'info'
  ? Int32Array
  : Word extends `${string}:${infer Type}`
    ? Type extends keyof Types
      ? Types[Type]
      : Type extends `${'r' | 'x'}[${string}`
        ? Floats
        : Type extends `${string}[1]`
          ? string[]
          : string
    : number;

type Optional = `${'-' | '+'}${string}`;

/** The arguments by name. Those that only the real or only the complex members have are optional. */
export type Arguments<Signature extends string> = {
  readonly [Word in Exclude<Words<Signature>, Optional> as KeyOf<Word>]: TypeOf<Word>;
} & { readonly [Word in Extract<Words<Signature>, Optional> as KeyOf<Word>]?: TypeOf<Word> };

/** The arguments of the real members in order, for a signature on one line. */
export type Positional<Signature extends string> = ListOf<`${WithoutResult<Signature>} `>;

type ListOf<Text> = Text extends `${infer Word} ${infer Rest}`
  ? Word extends '' | `+${string}`
    ? ListOf<Rest>
    : [TypeOf<Word>, ...ListOf<Rest>]
  : [];

/** A routine, as the source sees it. */
export type Member<Signature extends string> = (
  ...values: unknown[]
) => Signature extends `${string}=> x` ? number | [number, number] : number;
