// Types as they are written.

/** The type arguments or tuple items of a type: `['string', 'List<int>']` for `Dictionary<string, List<int>>`. */
export function typeArgumentsOf(type: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < type.length; at++) {
    const character = type.charAt(at);
    const isOpener = character === '<' || character === '(';
    const isCloser = character === '>' || character === ')';
    if (depth === 1 && (isCloser || character === ',')) parts.push(type.slice(start, at).trim());
    if ((depth === 0 && isOpener) || (depth === 1 && character === ',')) start = at + 1;
    if (isOpener) depth++;
    if (isCloser) depth--;
    if (isCloser && depth === 0) break;
  }
  return parts;
}

const ARRAY_RANK = /\[,*\]\??$/;

export const isArrayType = (type: string): boolean => ARRAY_RANK.test(type);

/** What an index gives: the element of an array or a list, or the value of a dictionary. */
export function elementTypeOf(type: string): string | undefined {
  if (isArrayType(type)) return type.replace(ARRAY_RANK, '');
  return typeArgumentsOf(type).at(-1);
}

export const isNumberType = (type: string): boolean =>
  /^(u?int|u?long|u?short|s?byte|float|double|decimal)\??$/.test(type);

export const isBooleanType = (type: string): boolean => /^bool\??$/.test(type);

/** Whether a type is named as type parameters are by convention, such as `T` or `TValue`. */
export const isTypeParameter = (type: string): boolean => /^(T\w?|T[A-Z]\w+)\??$/.test(type);
