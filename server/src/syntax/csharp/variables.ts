// Links each node of a body to its parent, and each name to the variable that it means.

import { type Call, type Expression, isNamed, type Name, type Named, type Variable } from './expression';
import type { Parameter } from './outline/declarations';
import type { Block, SyntaxNode } from './statement';
import { assignmentTo, childrenOf, creationInitializedBy, isWritten } from './walk';

/** The code of one member. */
export interface Body {
  readonly root: Block;
  readonly parameters: readonly Variable[];
  /** All names, calls and creations in the body, in the order of the text. */
  readonly named: readonly Named[];
}

export function bindBody(root: Block, parameters: readonly Pick<Parameter, 'name' | 'type'>[]): Body {
  const binder = new Binder();
  const variables = parameters.map(({ name, type }, position) => binder.declare(name, type, undefined, position));
  binder.visit(root);
  return { root, parameters: variables, named: binder.named.sort((a, b) => a.nameStart - b.nameStart) };
}

/** The value of a local that gets one only where it is declared. */
export function soleValueOf(variable: Variable | undefined): Expression | undefined {
  if (!variable?.declaration || variable.writes.length !== 1) return undefined;
  const assignment = assignmentTo(variable.declaration);
  if (assignment?.operator !== '=') return undefined;
  return assignment.value;
}

class Binder {
  readonly named: Named[] = [];
  /** The variables of each open scope by name, the innermost scope last. */
  private readonly scopes = [new Map<string, Variable>()];

  declare(name: string, type: string, declaration: Name | undefined, parameter?: number): Variable {
    const variable = { type, declaration, parameter, reads: [], writes: [] };
    this.scopes.at(-1)?.set(name, variable);
    return variable;
  }

  visit(node: SyntaxNode): void {
    const opensScope = node.kind === 'block' || node.kind === 'loop' || node.kind === 'lambda';
    if (opensScope) this.scopes.push(new Map());
    if (node.kind === 'block') this.declareFunctionsOf(node);
    if (isNamed(node)) this.named.push(node);
    if (node.kind === 'name' || node.kind === 'call') this.bind(node);
    for (const child of childrenOf(node)) {
      child.parent = node;
      this.visit(child);
    }
    if (opensScope) this.scopes.pop();
  }

  /** A local function can be called above its declaration. */
  private declareFunctionsOf({ statements }: Block): void {
    for (const statement of statements) {
      if (statement.kind !== 'assignment' || statement.value.kind !== 'lambda') continue;
      const { target } = statement;
      if (target.kind === 'name' && target.declaredType !== undefined)
        target.variable = this.declare(target.name, target.declaredType, target);
    }
  }

  private bind(node: Name | Call): void {
    if (node.receiver || creationInitializedBy(node)) return;
    if (node.kind === 'name' && node.declaredType !== undefined) {
      node.variable ??= this.declare(node.name, node.declaredType, node);
      // `string a;` has no value yet.
      if (node.parent?.kind !== 'block') node.variable.writes.push(node);
      return;
    }
    const variable = this.scopes.findLast((scope) => scope.has(node.name))?.get(node.name);
    if (!variable) return;
    node.variable = variable;
    const isWrite = node.kind === 'name' && isWritten(node);
    if (isWrite) variable.writes.push(node);
    if (!isWrite || assignmentTo(node)?.operator !== '=') variable.reads.push(node);
  }
}
