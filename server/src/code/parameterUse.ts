import type { Expression } from '../syntax/csharp/expression';
import type { Site } from '../syntax/csharp/sites';
import { perObject } from '../text/memo';
import { isStringParameter } from './program/calls';

const dependsOnParameter: (expression: Expression) => boolean = perObject((expression: Expression) => {
  const isParameter = expression.kind === 'name' && expression.variable?.parameter !== undefined;
  return isParameter || partsOf(expression).some((part) => part && dependsOnParameter(part));
});

/** Without initialisers, which give values for placeholders and never a key. */
function partsOf(expression: Expression): readonly (Expression | undefined)[] {
  switch (expression.kind) {
    case 'concatenation':
      return expression.parts;
    case 'choice':
      return expression.options;
    case 'name':
      return [expression.receiver, expression.variable?.value];
    case 'call':
    case 'new':
      return [expression.receiver, ...expression.args.map(({ value }) => value)];
    default:
      return [];
  }
}

/** Rules out most sites as the heart of a wrapper by their syntax alone, which holds until their own file changes. */
export const mayPassOnParameter = ({ member, expression, assigned }: Site): boolean =>
  (member?.parameters.some(isStringParameter) ?? false) &&
  [expression, assigned].some((it) => it && dependsOnParameter(it));
