// A manifest may hold a word in place of its version, which a step of the build replaces.
// Recognising such a step is our own heuristic.

import type { XmlElement } from '@rgrove/parse-xml';
import { fieldOf, type Node, stringOf } from '../../../syntax/tree';
import type { ModView } from '../../../mods/modView';
import { childrenOf, elementsOf } from '../../shared/msbuild/elements';
import { projectFilesOf } from '../csharp/projectFiles';

/** A word with a digit is rather a mistyped version. `$(Version)` is no marker, since a step reads it as a property. */
const MARKER = /^(?!\$\()\D*[a-z]\D*$/i;
const STEP = /^(Target|PreBuildEvent|PostBuildEvent)$/;

/** Returns a pattern for the manifest's `Version`, if a build replaces it. */
export function versionMarkerIn(manifest: Node, owner: ModView): RegExp | undefined {
  const version = stringOf(fieldOf(manifest, 'Version')) ?? '';
  if (!MARKER.test(version)) return undefined;

  const escaped = version.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  // The marker does not count as part of a longer name, nor as the name of a property.
  const mention = new RegExp(`(?<!\\w|\\$\\()${escaped}(?!\\w)`);
  const isReplaced = buildStepsOf(owner).some((step) => /manifest/i.test(step) && mention.test(step));
  if (!isReplaced) return undefined;
  return new RegExp(`^${escaped}$`);
}

/** The text and the attribute values of each target and build event. */
function buildStepsOf(mod: ModView): string[] {
  const projects = projectFilesOf(mod).flatMap((file) => elementsOf(file) ?? []);
  const steps = withDescendants(projects).filter(({ name }) => STEP.test(name));
  return steps.map((step) => {
    const attributes = withDescendants([step]).flatMap((element) => Object.values(element.attributes));
    return [step.text, ...attributes].join('\n');
  });
}

function withDescendants(elements: readonly XmlElement[]): XmlElement[] {
  const all = [...elements];
  for (const element of all) all.push(...childrenOf(element));
  return all;
}
