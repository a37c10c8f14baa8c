// A manifest may hold a word in place of its version, which a step of the build replaces.

import type { XmlElement } from '@rgrove/parse-xml';
import { fieldOf, type Node, stringOf } from '../../../syntax/tree';
import type { ModView } from '../../modView';
import { childrenOf, elementsOf } from '../../shared/msbuild/elements';

/** With a digit it is rather a mistyped version. `$(Version)` in a step is a property, not that text. */
const MARKER = /^(?!\$\()\D*[a-z]\D*$/i;
const STEP = /^(Target|PreBuildEvent|PostBuildEvent)$/;

/** Matches the manifest's `Version`, if a build replaces it. */
export function versionMarkerIn(manifest: Node, owner: ModView): RegExp | undefined {
  const version = stringOf(fieldOf(manifest, 'Version')) ?? '';
  if (!MARKER.test(version)) return undefined;

  const literal = version.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  // Not as part of a longer name, nor as the name of a property.
  const mention = new RegExp(`(?<!\\w|\\$\\()${literal}(?!\\w)`);
  const isReplaced = buildStepsOf(owner).some((step) => /manifest/i.test(step) && mention.test(step));
  return isReplaced ? new RegExp(`^${literal}$`) : undefined;
}

function buildStepsOf(mod: ModView): string[] {
  const files = mod.layout.projectFiles.flatMap((path) => mod.read(path) ?? []);
  const projects = files.flatMap((file) => elementsOf(file) ?? []);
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
