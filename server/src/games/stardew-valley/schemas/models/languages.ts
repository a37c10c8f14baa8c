// Data/AdditionalLanguages. Source: Stardew Valley, ModLanguage.cs.

import { decimal, flag, integer, type Schema, text } from '../../../../schema/schema';
import { assetName } from '../../symbols/ids';
import { CUSTOM_FIELDS, ID, modelWith, texture } from './fields';

export function language(): Schema {
  return modelWith(['Id', 'LanguageCode', 'ButtonTexture', 'TimeFormat', 'ClockTimeFormat', 'ClockDateFormat'], {
    Id: ID,
    LanguageCode: text('The code at the end of the names of its assets, and of its i18n files.'),
    ButtonTexture: texture('Its button in the menu of languages.'),
    UseLatinFont: flag("Writes with the game's usual font."),
    FontFile: text('The asset name of its own font.', { format: assetName() }),
    FontPixelZoom: decimal('Multiplies the size of that font.', 0),
    FontApplyYOffset: flag("Shifts each letter by the font's own offset."),
    SmallFontLineSpacing: integer('The height of a line of small text, in pixels.', 26),
    UseGenderedCharacterTranslations: flag('Some texts have a male and a female form.'),
    NumberComma: text('What stands between thousands.', { default: ',' }),
    TimeFormat: text('How texts give a time, such as [HOURS_24_00]:[MINUTES].'),
    ClockTimeFormat: text('How the clock gives the time.'),
    ClockDateFormat: text('How the clock gives the date, such as [DAY_OF_WEEK] [DAY_OF_MONTH].'),
    CustomFields: CUSTOM_FIELDS,
  });
}
