import type { Arguments } from '../keys/reference';
import type { Expression } from '../syntax/csharp/expression';
import { getOrAdd } from '../text/collections';
import { perObject } from '../text/memo';
import type { SourceFile } from '../text/sourceFile';
import { textOf } from '../text/span';
import { declaredTypeOf } from './program/resolve';
import type { Scope } from './program/scope';

const NAMED_LIKE_ARRAY = /(s|Array|List)$/i;

const formatting = perObject<SourceFile, Map<Scope['member'], boolean>>(() => new Map());

/** For an API that ends in `params object[]`. */
export function countArguments(values: readonly Expression[], scope: Scope): Arguments | undefined {
  const [first, second] = values;
  if (!first) return mayBeFormattedLater(scope) ? undefined : { count: 0 };
  return second ? { count: values.length } : countSingle(first, scope);
}

/** One argument that is an array stands for all of them. */
function countSingle(value: Expression, scope: Scope): Arguments | undefined {
  if (value.kind === 'new' && value.isArray)
    return value.initializers.length > 0 ? { count: value.initializers.length } : undefined;
  if (value.kind === 'unknown' && !/[*/%-]/.test(textOf(scope.file.text, value))) return undefined;
  if (value.kind === 'choice')
    return value.options.every((option) => countSingle(option, scope)?.count === 1) ? { count: 1 } : undefined;
  if (value.kind !== 'name' && value.kind !== 'call') return { count: 1 };
  if (value.kind === 'name' && value.variable?.value) return countSingle(value.variable.value, scope);

  const type = declaredTypeOf(value, scope)?.name;
  return (type === undefined ? NAMED_LIKE_ARRAY.test(value.name) : /\[\]\??$/.test(type)) ? undefined : { count: 1 };
}

/** A text that is fetched without values is often kept or returned, and filled in afterwards. */
function mayBeFormattedLater({ file, member }: Scope): boolean {
  if (member?.kind === 'field' || /^(string|String)\b/.test(member?.type ?? '')) return true;
  return getOrAdd(formatting(file), member, () =>
    /Format|Replace/.test(member ? textOf(file.text, member) : file.text),
  );
}
