// How to name a class somewhere in C#, so that the name means that class and no other name changes its meaning.

import type { TypeSymbol } from '../../../csharp/program/scope';
import type { CallSite, ClassName } from '../../../games/extractionRules';
import type { TypeDeclaration } from '../../../syntax/csharp/outline/declarations';
import { scanCSharp } from '../../../syntax/csharp/scanner';
import { Kind } from '../../../syntax/csharp/tokens';
import { EditRefusedError, type TextEdit } from '../../../text/edit';
import { addUsing, isImported } from './usings';

export function spellClass(owner: ClassName, site: CallSite): { written: string; edits: TextEdit[] } {
  const { name, namespace } = owner;
  const isHidden = meansSomethingElse(name, namespace, site);
  if (namespace === undefined) {
    if (isHidden) throw new EditRefusedError(`${name} means something else here.`);
    return { written: name, edits: [] };
  }
  if (!isHidden) {
    const isAround = namespace === '' || `${site.type.namespace}.`.startsWith(`${namespace}.`);
    if (isAround || isImported(namespace, site)) return { written: name, edits: [] };
    if (!wouldClash(owner, site)) return { written: name, edits: [addUsing(site.file, namespace)] };
  }
  const [root = ''] = namespace.split('.');
  const needsGlobal = root === '' || meansSomethingElse(root, undefined, site, { isRootNamespace: true });
  let written = name;
  if (namespace !== '') written = `${namespace}.${written}`;
  if (needsGlobal) written = `global::${written}`;
  return { written, edits: [] };
}

/**
 * Whether a variable, member, alias, type or namespace may take the name from the class of that name in `namespace`.
 */
function meansSomethingElse(
  name: string,
  namespace: string | undefined,
  site: CallSite,
  { isRootNamespace = false } = {},
): boolean {
  const { program, file } = site;
  const { types } = program;

  // Where the class's namespace is not known, a type of its name is taken to be that class.
  const container = namespace && `${namespace}.`;
  const canTellTypesApart = isRootNamespace || container !== undefined;
  const isOtherType = canTellTypesApart && types.named(name).some((type) => type.container !== container);

  // A root namespace is not hidden by itself, only by an inner namespace of the same name.
  const firstSegment = isRootNamespace ? 1 : 0;
  const isNamespace = types.all().some(({ parts }) => parts[0].type.namespace.split('.').includes(name, firstSegment));

  if (isOtherType || isNamespace || site.mayBeVariable(name)) return true;
  if (types.specialUsingsIn(file).some(({ alias }) => alias === name)) return true;
  return typesWithMembersInScope(site).some((type) => program.membersOf(type, name).length > 0);
}

/** The types whose members need no qualifier at a call site: those of `using static`, and those around the site. */
function typesWithMembersInScope(site: CallSite): TypeSymbol[] {
  const { types } = site.program;
  const found: (TypeSymbol | undefined)[] = [];
  for (const { isStatic, target } of types.specialUsingsIn(site.file)) {
    if (isStatic) found.push(types.find(target, site));
  }
  for (let type: TypeDeclaration | undefined = site.type; type; type = type.outer) found.push(types.of(type));
  return found.filter((type) => type !== undefined);
}

/** Whether the file uses a name that a `using` of the class's namespace could make ambiguous. */
function wouldClash({ name, namespace = '', siblings = [] }: ClassName, { program, file }: CallSite): boolean {
  const ownTypes = program.types.all().filter(({ container }) => container === `${namespace}.`);
  const names = new Set([name, ...siblings, ...ownTypes.map((type) => type.name)]);
  const tokens = scanCSharp(file.text);
  for (let at = 0; at < tokens.count; at++) {
    const isUnqualifiedName = tokens.kind(at) === Kind.Word && tokens.kind(at - 1) !== Kind.Dot;
    if (isUnqualifiedName && names.has(tokens.source(at))) return true;
  }
  return false;
}
