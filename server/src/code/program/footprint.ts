import { type Outline, outlineOf } from '../../syntax/csharp/outline/outline';
import type { Site } from '../../syntax/csharp/sites';
import { getOrAdd } from '../../text/collections';
import { detached, type SourceFile } from '../../text/sourceFile';
import { textOf } from '../../text/span';
import type { NameQuery } from './nameQuery';
import { containerOf } from './scope';

/** Must go by the site alone, and be the same function each time: results are kept under it. */
export type SiteFilter = (site: Site) => boolean;

export const isAnySite: SiteFilter = () => true;
export const isWrite: SiteFilter = ({ isWritten }) => isWritten;

interface Search {
  readonly query: NameQuery;
  readonly hits: readonly { readonly file: SourceFile; readonly site: Site }[];
}

/**
 * All that has been asked of a program beyond the heads of its types. An edit that touches none of it cannot change
 * what another file means, and most edits are of statements that nobody has asked about.
 */
export class Footprint {
  /** The names under which members were looked for, found or not. */
  private readonly memberNames = new Set<string>();
  /** The paths of the files of which anything may have mattered. */
  readonly wholeFiles = new Set<string>();
  private readonly searches = new Map<SiteFilter, Map<string, Search>>();

  noteMemberName(name: string): void {
    if (!this.memberNames.has(name)) this.memberNames.add(detached(name));
  }

  search(files: readonly SourceFile[], query: NameQuery, isWanted: SiteFilter): Search['hits'] {
    const searches = getOrAdd(this.searches, isWanted, () => new Map<string, Search>());
    return getOrAdd(searches, query.id, () => {
      const hits: Search['hits'][number][] = [];
      for (const file of files) for (const site of query.sitesIn(file)) if (isWanted(site)) hits.push({ file, site });
      for (const { file } of hits) this.wholeFiles.add(file.path);
      return { query, hits };
    }).hits;
  }

  isTouchedBy(before: SourceFile, after: SourceFile): boolean {
    if (this.wholeFiles.has(after.path)) return true;
    const [old, now] = [outlineOf(before), outlineOf(after)];
    return (
      frameOf(old) !== frameOf(now) ||
      changedMembers(old, now).some((name) => this.memberNames.has(name)) ||
      [...this.searches].some(([isWanted, searches]) =>
        [...searches.values()].some(({ query }) => query.sitesIn(after).some(isWanted)),
      )
    );
  }
}

/** The usings and the heads of the types, without their places. */
const frameOf = ({ usings, types, survey }: Outline): string =>
  JSON.stringify([usings, types.map((type) => [containerOf(type), survey.text.slice(type.start, type.headEnd)])]);

function changedMembers(before: Outline, after: Outline): string[] {
  const [old, now] = [memberTextsOf(before), memberTextsOf(after)];
  return [...old.keys(), ...now.keys()].filter((name) => old.get(name) !== now.get(name));
}

/** For each name, the declarations that have it. */
function memberTextsOf({ types, survey }: Outline): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [index, { members }] of types.entries()) {
    for (const member of members.all())
      texts.set(member.name, `${texts.get(member.name) ?? ''}\0${index} ${textOf(survey.text, member)}`);
  }
  return texts;
}
