import { literalKeyOf } from '../../symbols/pattern';
import type { Expression } from '../../syntax/csharp/expression';
import { isStringType, type MemberDeclaration } from '../../syntax/csharp/outline/declarations';
import { patternOfParts } from '../stringValue';
import type { Frame } from '../values/frame';
import type { Flow } from './route';

/** A static method of the mod that gives the text of `prefix` and its first argument. */
export interface Helper {
  readonly name: string;
  readonly className: string;
  readonly namespace: string;
  readonly prefix: string;
  /** How many values of any type the helper takes after the key, and hands on. */
  readonly mostValues: number;
}

/** The wrapper that a flow is in, if any code can call it with nothing but the end of a key. */
export function helperOf({ route, keys, request }: Flow): Helper | undefined {
  const { type, member } = route.use;
  if (!type || type.outer || type.isGeneric || type.modifiers.includes('file')) return undefined;
  if (!member || !isPublicTextFunction(member)) return undefined;
  const parts = keys[0]?.parts.filter(({ text }) => text !== '') ?? [];
  const prefix = literalKeyOf(patternOfParts(parts.slice(0, -1)));
  const [, ...laterParameters] = member.parameters;
  const needsOnlyKey = laterParameters.every(({ modifier, defaultValue }) => modifier === 'params' || defaultValue);
  const endsInFirstParameter = parts.at(-1)?.parameter === 0;
  if (prefix === undefined || !endsInFirstParameter || !needsOnlyKey) return undefined;

  const [values, more] = request.values ?? [];
  const handsOnSecondParameter = !more && parameterBehind(values, request.use) === 1;
  const mostValues = handsOnSecondParameter ? roomForValues(member) : 0;
  return { name: member.name, className: type.name, namespace: type.namespace, prefix, mostValues };
}

const isPublicTextFunction = ({ modifiers, type, parameters }: MemberDeclaration): boolean =>
  isStringType(parameters[0]?.type ?? '') &&
  modifiers.includes('static') &&
  (modifiers.includes('public') || modifiers.includes('internal')) &&
  isStringType(type);

/** How many values of any type a method's second parameter takes. */
function roomForValues({ parameters: [, second] }: MemberDeclaration): number {
  if (!second) return 0;
  const isParams = second.modifier === 'params';
  if (isParams && /^object\??\[\]\??$/.test(second.type)) return Infinity;
  if (!isParams && /^object\??$/.test(second.type)) return 1;
  return 0;
}

/** The parameter of the outermost wrapper that is handed on, as it is, to an expression inside. */
function parameterBehind(expression: Expression | undefined, frame: Frame): number | undefined {
  if (expression?.kind !== 'name') return undefined;
  const { variable } = expression;
  if (!variable || variable.writes.length > 0) return undefined;
  const passed = frame.passed?.get(variable);
  if (passed) return parameterBehind(passed.expression, passed.frame);
  return variable.parameter;
}
