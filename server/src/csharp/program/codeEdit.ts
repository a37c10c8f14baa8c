import { type Outline, outlineOf } from '../../syntax/csharp/outline/outline';
import type { Site } from '../../syntax/csharp/sites';
import { unique } from '../../text/collections';
import type { SourceFile } from '../../text/sourceFile';
import { textOf } from '../../text/span';
import type { NameQuery } from './nameQuery';
import { containerOf } from './scope';

/** What differs between two versions of a C# file. */
export class CodeEdit {
  /** Whether the usings or the heads of the types differ. The meaning of any name may rest on those. */
  readonly changesTypes: boolean;
  /** The names of the members that were added, removed or changed. */
  readonly changedMembers: readonly string[];

  constructor(
    private readonly before: SourceFile,
    readonly after: SourceFile,
  ) {
    const oldOutline = outlineOf(before);
    const newOutline = outlineOf(after);
    this.changesTypes = headsOf(oldOutline) !== headsOf(newOutline);
    const oldTexts = memberTextsOf(oldOutline);
    const newTexts = memberTextsOf(newOutline);
    const names = unique([...oldTexts.keys(), ...newTexts.keys()]);
    this.changedMembers = names.filter((name) => oldTexts.get(name) !== newTexts.get(name));
  }

  /** The uses of some names in what has changed, in either version. Code outside members always counts as changed. */
  changedSites(query: NameQuery): Site[] {
    const sites = [...query.sitesIn(this.before), ...query.sitesIn(this.after)];
    const changed = new Set(this.changedMembers);
    return sites.filter(({ member }) => !member || changed.has(member.name));
  }
}

/** The usings and the heads of the types, without their offsets, as one text to compare. */
function headsOf({ usings, types, prescan }: Outline): string {
  const heads = types.map((type) => [containerOf(type), prescan.text.slice(type.start, type.headEnd)]);
  return JSON.stringify([usings, heads]);
}

/** For each member's name, the source of all declarations that have it, each after the position of its type. */
function memberTextsOf({ types, prescan }: Outline): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [index, { members }] of types.entries()) {
    for (const member of members.all()) {
      const earlier = texts.get(member.name) ?? '';
      texts.set(member.name, `${earlier}\0${index} ${textOf(prescan.text, member)}`);
    }
  }
  return texts;
}
