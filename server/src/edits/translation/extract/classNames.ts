// How to name a class at some place in C#, so that the name means that class and no other name changes its meaning.

import type { CallSite, ClassName } from '../../../games/extractionRules';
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
  return { written: `${needsGlobal ? 'global::' : ''}${namespace && `${namespace}.`}${name}`, edits: [] };
}

/** Whether a variable, member, alias, type or namespace may take the name from the class of that name in `namespace`. */
function meansSomethingElse(
  name: string,
  namespace: string | undefined,
  site: CallSite,
  { isRootNamespace = false } = {},
): boolean {
  const { program, file } = site;
  const { types } = program;
  const usings = types.specialUsingsIn(file);
  const holders = usings.flatMap(({ isStatic, target }) => (isStatic ? (types.find(target, site) ?? []) : []));
  for (let type: typeof site.type.outer = site.type; type; type = type.outer)
    holders.push(...[types.of(type) ?? []].flat());

  const container = namespace && `${namespace}.`;
  const isOtherType = types
    .named(name)
    .some((it) => (isRootNamespace || container !== undefined) && it.container !== container);
  const isNamespace = types
    .all()
    .some((it) => it.parts[0].type.namespace.split('.').includes(name, Number(isRootNamespace)));
  return (
    isOtherType ||
    isNamespace ||
    site.mayBeVariable(name) ||
    usings.some(({ alias }) => alias === name) ||
    holders.some((holder) => program.membersOf(holder, name).length > 0)
  );
}

/** Whether the file uses a name that a `using` of the class's namespace could make ambiguous. */
function wouldClash({ name, namespace = '', siblings = [] }: ClassName, { program, file }: CallSite): boolean {
  const ownTypes = program.types.all().filter(({ container }) => container === `${namespace}.`);
  const names = new Set([name, ...siblings, ...ownTypes.map((type) => type.name)]);
  const tokens = scanCSharp(file.text);
  for (let at = 0; at < tokens.count; at++)
    if (tokens.kind(at) === Kind.Word && tokens.kind(at - 1) !== Kind.Dot && names.has(tokens.source(at))) return true;
  return false;
}
