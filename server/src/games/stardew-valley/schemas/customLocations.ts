// Source: Content Patcher, CustomLocationManager.cs, TryParseCustomLocationConfig and EnforceUniqueNames.

import type { BoundNode } from '../../../schema/boundNode';
import { list, text } from '../../../schema/schema';
import type { Diagnostic } from '../../../text/diagnostic';
import { quoted } from '../../../text/wording';
import { modIdOf } from '../contentPatcher/contentPack';
import { definesLocation } from '../symbols/ids';
import { isContent, referToFile } from '../symbols/packFile';
import { hasTokens, missing, rawText, record } from './pack/fields';

const NOT_ADDED = 'Content Patcher does not add this location.';

function checkName(value: BoundNode): Diagnostic[] {
  const name = rawText(value).trim();
  const modId = modIdOf(value.origin.owner);
  if (name === '' || modId === undefined || name.startsWith('Custom_') || name.startsWith(`${modId}_`)) return [];
  const rule = `The name must start with ${quoted(`${modId}_`)} or "Custom_"${hasTokens(value) ? ', and takes no tokens' : ''}.`;
  return [value.diagnostic('warning', `${rule} ${NOT_ADDED}`)];
}

function checkLocation(location: BoundNode): Diagnostic[] {
  return ['Name', 'FromMapFile'].flatMap((field) => missing(location, 'A location', field, NOT_ADDED));
}

function* repeatedNames(locations: BoundNode): Generator<Diagnostic> {
  const seen = new Set<string>();
  for (const location of locations.children.values()) {
    for (const value of [location.field('Name'), ...location.itemsIn('MigrateLegacyNames')]) {
      const name = rawText(value).trim();
      if (value && name !== '' && seen.has(name)) {
        yield value.diagnostic(
          'warning',
          `${quoted(name)} is taken already. Content Patcher adds no location that has it.`,
        );
      }
      seen.add(name);
    }
  }
}

export const customLocations = list(
  'New locations, in the way of Stardew Valley 1.5. Data/Locations replaces this.',
  record(
    {
      Name: text("The location's name. It starts with the pack's UniqueID and _, or with Custom_.", {
        format: (name, out, node) => definesLocation(name.trim(), out, node),
        rules: { check: checkName },
      }),
      FromMapFile: text("The location's map, from the pack's own folder.", {
        format: (path, out) =>
          referToFile(path.trim(), out, { effect: 'this location is not added', suits: isContent }),
      }),
      MigrateLegacyNames: list('Names that it had before, so that older saves keep what is in it.', { type: 'string' }),
    },
    checkLocation,
  ),
  { rules: { check: repeatedNames } },
);
