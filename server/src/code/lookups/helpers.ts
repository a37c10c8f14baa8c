import { literalKeyOf } from '../../keys/pattern';
import type { Expression } from '../../syntax/csharp/expression';
import { isStringType, type MemberDeclaration } from '../../syntax/csharp/outline/declarations';
import { patternOfPieces } from '../outcome';
import type { Frame } from '../values/frame';
import type { Flow } from './route';

/** A static method of the mod that gives the text of `prefix` and its first argument. */
export interface Helper {
  /** With its class. */
  readonly name: string;
  readonly namespace: string;
  readonly prefix: string;
  readonly takesValues: boolean;
}

/** The wrapper that a flow is in, if any code can call it with nothing but the end of a key. */
export function helperOf({ route, keys, request }: Flow): Helper | undefined {
  const { type, member } = route.use;
  if (!type || type.outer || !member || !isPublicTextFunction(member)) return undefined;
  const pieces = keys[0]?.pieces.filter(({ text }) => text !== '') ?? [];
  const prefix = literalKeyOf(patternOfPieces(pieces.slice(0, -1)));
  const needsOnlyKey = member.parameters
    .slice(1)
    .every(({ modifier, defaultValue }) => modifier === 'params' || defaultValue);
  if (prefix === undefined || pieces.at(-1)?.parameter !== 0 || !needsOnlyKey) return undefined;

  const [values, more] = request.values ?? [];
  const takesValues = !more && parameterBehind(values, request.use) === 1 && takesAnyValues(member);
  return { name: `${type.name}.${member.name}`, namespace: type.namespace, prefix, takesValues };
}

const isPublicTextFunction = ({ modifiers, type }: MemberDeclaration): boolean =>
  modifiers.includes('static') &&
  (modifiers.includes('public') || modifiers.includes('internal')) &&
  isStringType(type);

const takesAnyValues = ({ parameters }: MemberDeclaration): boolean =>
  /^object\??$|\[\]\??$/.test(parameters[1]?.type ?? '');

/** The parameter of the outermost wrapper that is handed on, as it is, to a place inside. */
function parameterBehind(expression: Expression | undefined, frame: Frame): number | undefined {
  const variable = expression?.kind === 'name' ? expression.variable : undefined;
  if (!variable || variable.writes.length > 0) return undefined;
  const passed = frame.passed?.get(variable);
  return passed ? parameterBehind(passed.expression, passed.frame) : variable.parameter;
}
