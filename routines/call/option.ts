/** A string that starts with one of the letters, in either case: `'U'`, `'u'` and `'Upper'` are an `Option<'U'>`. */
export type Option<Letter extends string> = `${Letter | Lowercase<Letter>}${string}`;
