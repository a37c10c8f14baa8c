// The manifest of a mod. Source: vsapi, ModInfo.cs and ModDependency.cs. The closed engine may check more.

import type { BoundNode } from '../../../schema/boundNode';
import { choice, flag, integer, map, model, text, texts } from '../../../schema/schema';
import type { Diagnostic } from '../../../text/diagnostic';

const ID = '^[a-z][a-z0-9]*$';
const ID_FORM = 'A mod id has only small letters and digits, and starts with a letter.';

export const NOT_LOADED = 'The game does not load this mod.';

export const modInfo = model(
  {
    type: choice('A theme changes only looks and sounds, content has no code, and code can do anything.', [
      'code',
      'content',
      'theme',
    ]),
    name: text('The name that players see.'),
    modid: text("The id, and the domain of the mod's assets. By default, the letters and digits of the name.", {
      pattern: ID,
      verdicts: { pattern: ['warning', `${ID_FORM} No other mod can depend on this one.`] },
    }),
    version: text('Such as 1.2.3 or 1.2.3-rc.1.', { examples: ['1.0.0'] }),
    networkVersion: text('What client and server must have in common. By default, the version.'),
    description: text('A sentence or two for the list of mods.'),
    authors: texts('Who made the mod.'),
    contributors: texts('Who helped.'),
    website: text("The address of the mod's page."),
    iconPath: text("The icon, from the mod's own folder.", { default: 'modicon.png' }),
    side: choice('Where the mod runs.', ['universal', 'client', 'server'], 'universal'),
    requiredOnClient: flag('Whether players need a universal mod to join a server that has it.', true),
    requiredOnServer: flag('Whether a server needs a universal mod for players to use it.', true),
    dependencies: map(
      'The mods that it needs, by id.',
      text('The oldest version that will do. An empty text takes any.'),
      {
        propertyNames: { pattern: ID, verdicts: { pattern: ['error', `${ID_FORM} ${NOT_LOADED}`] } },
      },
    ),
    textureSize: integer('For a texture pack: the size of its grass texture.', 32),
    backgroundPaths: texts('Background images.'),
  },
  { required: ['type', 'name'], rules: { check: checkImpliedId } },
);

/** Source: vsapi, ModInfo.cs, ToModID. */
function* checkImpliedId(info: BoundNode): Generator<Diagnostic> {
  const name = info.field('name');
  if (!name || info.field('modid')) return;
  const hasDigitBeforeAnyLetter = /^[^a-z]*\d/i.test(name.text);
  if (hasDigitBeforeAnyLetter) {
    yield name.diagnostic('error', `An id made from this name would start with a digit, so add a modid. ${NOT_LOADED}`);
  }
}
