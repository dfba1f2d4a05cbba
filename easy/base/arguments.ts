// JavaScript drops an argument too many in silence, and with it a factor or an option that the caller meant.
import { checkOptions, type Rule } from './options.js';

/** How many arguments the caller meant: `map` and `reduce` add an index and the list after the entry. */
export function countArguments(args: ArrayLike<unknown>): number {
  let count = args.length;
  const [index, list] = [args[count - 2], args[count - 1]];
  if (typeof index === 'number' && Array.isArray(list) && count > 2 && list[index] === args[count - 3])
    return count - 2;
  while (count > 0 && args[count - 1] === undefined) count--;
  return count;
}

/** Refuses more than `most` arguments: `refuseSurplus('productSvd', arguments, 2)`. */
export function refuseSurplus(caller: string, args: ArrayLike<unknown>, most: number): void {
  if (args.length <= most || countArguments(args) <= most) return;
  const taken = most === 1 ? '1 argument' : `${most} arguments`;
  throw new TypeError(`${caller}: it takes at most ${taken}, but was given ${countArguments(args)}`);
}

/** The checked options of a call that takes them after `count` other arguments, and nothing after them. */
export function readOptions<Options extends object>(
  caller: string,
  args: ArrayLike<unknown>,
  count: number,
  options: Options | undefined,
  rules: Record<keyof Options, Rule>,
): Partial<Options> {
  refuseSurplus(caller, args, count + 1);
  if (options === undefined || countArguments(args) <= count) return {};
  checkOptions(caller, options, rules);
  return options;
}
