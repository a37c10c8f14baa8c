// The items of a project: its lists of files to compile, to copy and so on.
// Source: Microsoft's documentation, "MSBuild items".

import type { XmlElement } from '@rgrove/parse-xml';
import { metadataOf } from './elements';
import { Glob } from './glob';
import { both, type Certainty, isResolved, type Properties } from './properties';

/** One line of an `ItemGroup`. */
export interface Item {
  /** The element's name in lower case, such as `compile`. */
  readonly type: string;
  readonly include: readonly Glob[];
  readonly exclude: readonly Glob[];
  readonly remove: readonly Glob[];
  /** The attributes and child elements, by name in lower case. `include` is among them. */
  readonly metadata: ReadonlyMap<string, string>;
  /** False if a condition may leave the line out. */
  readonly isCertain: boolean;
  /** Whether it includes something from a folder that only the machine which builds it knows. */
  readonly hasUnknownSource: boolean;
}

/** An item that has been read, and waits until all properties are known. */
export interface PendingItem {
  readonly element: XmlElement;
  readonly file: string;
  /** The conditions of the item's group and of the item itself. */
  readonly conditions: readonly (string | undefined)[];
  /** Whether the build reaches the item's group. */
  readonly certainty: Certainty;
}

/** Gives nothing if a condition rules the item out. Paths start from the project's folder, even in an imported file. */
export function evaluateItem(pending: PendingItem, properties: Properties, projectFolder: string): Item | undefined {
  let certainty = pending.certainty;
  for (const condition of pending.conditions) certainty = both(certainty, properties.holds(condition));
  if (certainty === 'no') return undefined;

  const metadata = metadataOf(pending.element);
  for (const [name, written] of metadata) metadata.set(name, properties.expand(written).text);
  return {
    type: pending.element.name.toLowerCase(),
    include: parseGlobs(metadata.get('include'), projectFolder),
    exclude: parseGlobs(metadata.get('exclude'), projectFolder),
    remove: parseGlobs(metadata.get('remove'), projectFolder),
    metadata,
    isCertain: certainty === 'yes',
    hasUnknownSource: !isResolved(metadata.get('include') ?? ''),
  };
}

/** Reads patterns that are separated by semicolons, and leaves out those with an unknown property. */
export function parseGlobs(list: string | undefined, projectFolder: string): Glob[] {
  const patterns = (list ?? '').split(';').map((pattern) => pattern.trim());
  const knownPatterns = patterns.filter((pattern) => pattern !== '' && isResolved(pattern));
  return knownPatterns.map((pattern) => new Glob(projectFolder, pattern));
}
