// A mod's manifest.json. Source: SMAPI, ManifestValidator.cs, TryValidateFields.

import { flag, integer, list, model, type Schema, text } from '../../../schema/schema';
import type { Reader, BoundNode } from '../../../schema/boundNode';
import type { Diagnostic } from '../../../text/diagnostic';

const NOT_LOADED = 'SMAPI does not load this mod.';
/** SMAPI's build package replaces this. Source: SMAPI, ManifestHelper.cs, TryLoadManifest. */
const STOCK_MARKER = /%ProjectVersion%/i;

/** `ownMarker` matches what the mod's own build replaces. */
export function manifestReader(ownMarker: RegExp | undefined): Omit<Reader, 'fileFormat'> {
  if (!ownMarker) return { rejection: NOT_LOADED, token: STOCK_MARKER };
  const eitherMarker = new RegExp(`${STOCK_MARKER.source}|${ownMarker.source}`, 'i');
  return { rejection: NOT_LOADED, token: eitherMarker };
}

// A tag is ASCII, and one of the three numbers is above zero.
// Source: SMAPI, SemanticVersionReader.cs, TryParse, and SemanticVersion.cs, AssertValid.
const NUMBER = '(0|[1-9]\\d*)';
const TAG = '[A-Za-z\\d]+([.-][A-Za-z\\d]+)*[.-]?';
const VERSION = `${NUMBER}\\.${NUMBER}(\\.${NUMBER})?(-${TAG})?(\\+${TAG})?`;
const ZERO_VERSION = '0\\.0(\\.0)?([-+].*)?';
const NUMBER_FIELDS = ['MajorVersion', 'MinorVersion', 'PatchVersion'];

/** A version can also be an object with three numbers. Source: SMAPI, SemanticVersionConverter.cs, ReadObject. */
function checkVersionObject(value: BoundNode): Diagnostic[] {
  if (value.node.type !== 'object') return [];
  const numbers = NUMBER_FIELDS.map((name) => value.numberIn(name));
  const isValid = numbers.every((number) => number >= 0) && numbers.some((number) => number > 0);
  if (isValid) return [];
  return [value.diagnostic('error', `A version must be above 0.0.0, with no negative number. ${NOT_LOADED}`)];
}

const version = (description: string, more?: Schema): Schema => ({
  type: ['string', 'object'],
  description,
  properties: {
    MajorVersion: integer('The first number.'),
    MinorVersion: integer('The second number.'),
    PatchVersion: integer('The third number.'),
  },
  pattern: `^\\s*(${VERSION}\\s*)?$`,
  not: { type: 'string', pattern: `^\\s*${ZERO_VERSION}\\s*$` },
  rules: { check: checkVersionObject },
  verdicts: {
    type: ['error', `Write a version in quotes, such as "1.0.0". ${NOT_LOADED}`],
    pattern: [
      'error',
      `A version looks like 1.2.3 or 1.2.3-beta.1, with no leading zero, no fourth number and no accented letter. ${NOT_LOADED}`,
    ],
    not: ['error', `A version must be above 0.0.0. ${NOT_LOADED}`],
  },
  ...more,
});

/**
 * A dependency's version is read as a text, so 1.5 will do and an object will not.
 * Source: SMAPI, ManifestDependencyArrayConverter.cs, ReadJson.
 */
const dependencyVersion = version('Its oldest version that will do.', { type: 'string', properties: undefined });

const id = (description: string, more?: Schema): Schema =>
  text(description, {
    pattern: '^\\s*[\\p{L}\\p{Nd}_.-]+\\s*$',
    verdicts: { pattern: ['error', `An id is made of letters, digits, dots, hyphens and underscores. ${NOT_LOADED}`] },
    ...more,
  });

/** A schema's pattern takes no flags, so `Mod` becomes `[mM][oO][dD]`. */
const anyCase = (word: string): string =>
  word.replace(/./g, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);

const NUMBERED_SITES = ['Nexus', 'CurseForge', 'ModDrop', 'Chucklefish'];
const UPDATE_KEY = [
  `(${NUMBERED_SITES.map(anyCase).join('|')})\\s*:\\s*-?\\d+`,
  `${anyCase('GitHub')}\\s*:\\s*[^/@\\s]+/[^/@\\s]+`,
  `${anyCase('UpdateManifest')}\\s*:\\s*[^@\\s]+`,
].join('|');

/** Source: SMAPI, UpdateKey.cs, Parse. */
const updateKey = text('A site and the id of the mod on it.', {
  examples: [...NUMBERED_SITES, 'GitHub', 'UpdateManifest'].map((site) => `${site}:`),
  // Authors write ???, or nothing, until the mod has a page.
  pattern: `^\\s*((${UPDATE_KEY})\\s*(@.*)?|\\w+:\\s*\\?*\\s*)?$`,
  not: { pattern: '^\\s*\\w+:\\s*$' },
  verdicts: {
    not: ['info', 'SMAPI does not check for updates until the id of the mod follows the colon.'],
    pattern: [
      'warning',
      'SMAPI cannot check for updates with this. Write Nexus:123, CurseForge:123, ModDrop:123 or GitHub:owner/repository.',
    ],
  },
});

const dependency = model(
  {
    UniqueID: id('The id of the other mod.'),
    MinimumVersion: dependencyVersion,
    IsRequired: flag('Whether this mod is skipped without it.', true),
  },
  {
    required: ['UniqueID'],
    // Only the objects of the list are read. Source: SMAPI, ManifestDependencyArrayConverter.cs, ReadJson.
    verdicts: { type: ['info', 'SMAPI skips this, so it is no dependency. Write { "UniqueID": "Author.Mod" }.'] },
  },
);

const isGiven = (name: string): Schema => ({
  required: [name],
  properties: { [name]: { not: { type: 'string', pattern: '^\\s*$' } } },
});

export const manifest = model(
  {
    Name: text('The name that players see.', {
      pattern: '\\S',
      verdicts: { pattern: ['error', `The name is blank. ${NOT_LOADED}`] },
    }),
    Author: text('Who made the mod.'),
    Version: version('The version of the mod. The build package fills in %ProjectVersion%.', {
      examples: ['1.0.0', '%ProjectVersion%'],
      not: { type: 'string', pattern: `^\\s*(${ZERO_VERSION}\\s*)?$` },
    }),
    Description: text('A sentence or two for the log and for mod lists.'),
    UniqueID: id('The id by which other mods know this one, usually YourName.ModName.'),
    EntryDll: text('For a C# mod: the name of its DLL.', {
      pattern: '^[^<>:"/\\\\|?*]*$',
      verdicts: { pattern: ['error', `This must be a file name, with no folder. ${NOT_LOADED}`] },
    }),
    ContentPackFor: model(
      {
        UniqueID: id('The id of that mod.', { examples: ['Pathoschild.ContentPatcher'] }),
        MinimumVersion: version('Its oldest version that will do.'),
      },
      { description: 'For a content pack: the mod that reads it.', required: ['UniqueID'] },
    ),
    MinimumApiVersion: version('The oldest SMAPI that can load the mod.'),
    MinimumGameVersion: version('The oldest Stardew Valley that can load the mod.'),
    Dependencies: list('Mods that are loaded before this one.', dependency),
    UpdateKeys: list('Where SMAPI looks for newer versions.', updateKey),
  },
  {
    required: ['Name', 'Version', 'UniqueID'],
    oneOf: [isGiven('EntryDll'), isGiven('ContentPackFor')],
    verdicts: { oneOf: ['error', `A mod needs exactly one of EntryDll and ContentPackFor. ${NOT_LOADED}`] },
  },
);
