import { literalKeyOf } from '../../symbols/pattern';
import type { Expression } from '../../syntax/csharp/expression';
import { isStringType, type MemberDeclaration } from '../../syntax/csharp/outline/declarations';
import { patternOfPieces } from '../stringValue';
import type { Frame } from '../values/frame';
import type { Flow } from './route';

/** A static method of the mod that gives the text of `prefix` and its first argument. */
export interface Helper {
  readonly name: string;
  readonly className: string;
  readonly namespace: string;
  readonly prefix: string;
  /** How many values of any type it takes after the key, and hands on. */
  readonly mostValues: number;
}

/** The wrapper that a flow is in, if any code can call it with nothing but the end of a key. */
export function helperOf({ route, keys, request }: Flow): Helper | undefined {
  const { type, member } = route.use;
  if (!type || type.outer || type.isGeneric || type.modifiers.includes('file')) return undefined;
  if (!member || !isPublicTextFunction(member)) return undefined;
  const pieces = keys[0]?.pieces.filter(({ text }) => text !== '') ?? [];
  const prefix = literalKeyOf(patternOfPieces(pieces.slice(0, -1)));
  const needsOnlyKey = member.parameters
    .slice(1)
    .every(({ modifier, defaultValue }) => modifier === 'params' || defaultValue);
  if (prefix === undefined || pieces.at(-1)?.parameter !== 0 || !needsOnlyKey) return undefined;

  const [values, more] = request.values ?? [];
  const mostValues = !more && parameterBehind(values, request.use) === 1 ? roomForValues(member) : 0;
  return { name: member.name, className: type.name, namespace: type.namespace, prefix, mostValues };
}

const isPublicTextFunction = ({ modifiers, type, parameters }: MemberDeclaration): boolean =>
  isStringType(parameters[0]?.type ?? '') &&
  modifiers.includes('static') &&
  (modifiers.includes('public') || modifiers.includes('internal')) &&
  isStringType(type);

function roomForValues({ parameters: [, values] }: MemberDeclaration): number {
  if (values?.modifier === 'params') return /^object\??\[\]\??$/.test(values.type) ? Infinity : 0;
  return /^object\??$/.test(values?.type ?? '') ? 1 : 0;
}

/** The parameter of the outermost wrapper that is handed on, as it is, to a place inside. */
function parameterBehind(expression: Expression | undefined, frame: Frame): number | undefined {
  const variable = expression?.kind === 'name' ? expression.variable : undefined;
  if (!variable || variable.writes.length > 0) return undefined;
  const passed = frame.passed?.get(variable);
  return passed ? parameterBehind(passed.expression, passed.frame) : variable.parameter;
}
