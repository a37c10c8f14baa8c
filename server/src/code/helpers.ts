import { literalKeyOf } from '../keys/pattern';
import { isStringType, type MemberDeclaration } from '../syntax/csharp/outline/declarations';
import type { Flow } from './flows';
import { patternOfPieces } from './outcome';

/** A static method of the mod that gives the text of `prefix` and its first argument. */
export interface Helper {
  /** With its class. */
  readonly name: string;
  readonly namespace: string;
  readonly prefix: string;
  readonly takesValues: boolean;
}

/** The wrapper that a flow is in, if any code can call it with nothing but the end of a key. */
export function helperOf({ use: { type, member }, key, valuesFrom }: Flow): Helper | undefined {
  if (!type || type.outer || !member || !isPublicTextFunction(member)) return undefined;
  const pieces = key.pieces.filter(({ text }) => text !== '');
  const prefix = literalKeyOf(patternOfPieces(pieces.slice(0, -1)));
  const needsOnlyKey = member.parameters
    .slice(1)
    .every(({ modifier, defaultValue }) => modifier === 'params' || defaultValue);
  if (prefix === undefined || pieces.at(-1)?.parameter !== 0 || !needsOnlyKey) return undefined;
  return { name: `${type.name}.${member.name}`, namespace: type.namespace, prefix, takesValues: valuesFrom === 1 };
}

const isPublicTextFunction = ({ modifiers, type }: MemberDeclaration): boolean =>
  modifiers.includes('static') && modifiers.some((it) => it === 'public' || it === 'internal') && isStringType(type);
