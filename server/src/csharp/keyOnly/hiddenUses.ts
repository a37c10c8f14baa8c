// Uses of a member that no statement of the mod shows.

import { bodyOf } from '../../syntax/csharp/body';
import { valuesOf } from '../../syntax/csharp/expression';
import { outlineOf } from '../../syntax/csharp/outline/outline';
import { namesIn } from '../../syntax/csharp/walk';
import type { Location } from '../../text/span';
import { isStatic } from '../program/members';
import type { Program } from '../program/program';
import { membersMeantBy } from '../program/resolve';
import type { Frame, Located } from '../values/frame';

/** Whether a name means a public field or property of an object, which libraries write into settings and saves. */
export function isSerialisable({ expression, frame }: Located): boolean {
  if (expression.kind !== 'name' || expression.variable) return false;
  return membersMeantBy(expression, frame).some((scope) => {
    const { member, type } = scope;
    const isExposed = member.modifiers.includes('public') || member.attributes.length > 0 || type.keyword === 'record';
    return isExposed && !isStatic(member) && bodyOf(scope).isStorage;
  });
}

/** Whether a frame's member overrides one that the mod does not declare, so that a library may call it. */
export function overridesLibrary({ program, type, member }: Frame): boolean {
  const owner = program.types.of(type);
  if (!owner || !member?.modifiers.includes('override')) return false;
  const inherited = program.types.typeAndBasesOf(owner).flatMap((base) => program.membersOf(base, member.name));
  return inherited.every((scope) => scope.member.modifiers.includes('override'));
}

/** Where a constant stands in an attribute or a default value. The search for a member's uses looks only in bodies. */
export function headMentioning(name: string, { files }: Program): Location | undefined {
  for (const file of files) {
    if (!file.text.includes(name)) continue;
    for (const type of outlineOf(file).types) {
      const members = type.members.all();
      const attributes = [type, ...members].flatMap((declaration) => declaration.attributes);
      const defaults = members.flatMap(({ parameters }) => parameters.map(({ defaultValue }) => defaultValue));
      const values = [...attributes.flatMap(({ args }) => valuesOf(args)), ...defaults];
      const mention = values.find((value) => value && namesIn(value).includes(name));
      if (mention) return { path: file.path, start: mention.start, end: mention.end };
    }
  }
  return undefined;
}
