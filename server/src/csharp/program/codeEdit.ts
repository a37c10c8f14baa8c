import { type Outline, outlineOf } from '../../syntax/csharp/outline/outline';
import type { Site } from '../../syntax/csharp/sites';
import { unique } from '../../text/collections';
import type { SourceFile } from '../../text/sourceFile';
import { textOf } from '../../text/span';
import type { NameQuery } from './nameQuery';
import { containerOf } from './scope';

/** What differs between two versions of a C# file. */
export class CodeEdit {
  /** Whether its usings or the heads of its types do, on which the meaning of any name may rest. */
  readonly changesTypes: boolean;
  /** The names of the members that were added, removed or changed. */
  readonly changedMembers: readonly string[];

  constructor(
    private readonly before: SourceFile,
    readonly after: SourceFile,
  ) {
    const [old, now] = [outlineOf(before), outlineOf(after)];
    this.changesTypes = headsOf(old) !== headsOf(now);
    const [oldTexts, newTexts] = [memberTextsOf(old), memberTextsOf(now)];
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

/** The usings and the heads of the types, without their places. */
const headsOf = ({ usings, types, prescan }: Outline): string =>
  JSON.stringify([usings, types.map((type) => [containerOf(type), prescan.text.slice(type.start, type.headEnd)])]);

/** For each name, the declarations that have it. */
function memberTextsOf({ types, prescan }: Outline): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [index, { members }] of types.entries()) {
    for (const member of members.all())
      texts.set(member.name, `${texts.get(member.name) ?? ''}\0${index} ${textOf(prescan.text, member)}`);
  }
  return texts;
}
