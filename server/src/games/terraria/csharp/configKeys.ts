// The keys of the config screen: those of each setting, and those of the mod's own types that settings have.
// Source: tModLoader, ConfigManager.cs, RegisterLocalizationKeysForMembers and GetDefaultLocalizationKey.

import type { MemberScope, TypeScope, TypeSymbol } from '../../../csharp/program/scope';
import { type FileFacts, mergeFacts, NO_FACTS } from '../../../csharp/rules';
import { nameSpanOf, type Text } from '../../../syntax/csharp/expression';
import { lazy } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import {
  impliedReference,
  OPTIONAL_LOOKUP,
  PLAIN_LOOKUP,
  type Reference,
  REGISTERING_LOOKUP,
} from '../../../translation/reference';
import type { ModView } from '../../../mods/modView';
import {
  badAttribute,
  formattingReference,
  fullKeyReference,
  headerFacts,
  KEY_MARK,
  relativeKeyReference,
  type Treatment,
} from './configAttributes';
import { attributeOf, registeredTypes, settingsOf, shownTypes } from './configTypes';
import type { ContentModel } from './content';

type Suffix = 'Label' | 'Tooltip';

/** The game registers the keys of most types while the mod loads. */
const REGISTERED: Treatment = {
  labelLookup: REGISTERING_LOOKUP,
  headerLookup: REGISTERING_LOOKUP,
  onBadAttribute: 'The mod fails to load.',
};

/**
 * The game shows some types without registering their keys. Then a missing label is the member's name, and a missing
 * header is the key itself.
 * Source: tModLoader, ConfigManager.cs, GetLocalizedLabel; ConfigAttributes.cs, HeaderAttribute.
 */
const ONLY_SHOWN: Treatment = {
  labelLookup: OPTIONAL_LOOKUP,
  headerLookup: PLAIN_LOOKUP,
  onBadAttribute: 'The game throws an exception when it shows this setting.',
};

export class ConfigKeys {
  private readonly types = lazy(() => {
    const { program } = this.mod;
    const configs = this.model.typesBuiltOn('ModConfig');
    return {
      configs: new Set(configs),
      shown: shownTypes(configs, program),
      registered: registeredTypes(configs, program),
    };
  });

  constructor(
    private readonly mod: ModView,
    private readonly model: ContentModel,
    private readonly prefix: string,
  ) {}

  /** Finds the keys of as much of a type as `file` declares. */
  factsOf(type: TypeSymbol, file: SourceFile): FileFacts {
    const { configs, shown, registered } = this.types();
    if (!shown.has(type)) return NO_FACTS;
    const treatment = registered.has(type) ? REGISTERED : ONLY_SHOWN;
    const typePrefix = `${this.prefix}${type.name}.`;

    const facts: FileFacts[] = [];
    // The type of a setting has a tooltip of its own. A config has none.
    if (!configs.has(type)) {
      for (const declaration of type.parts) {
        if (declaration.file === file) facts.push(this.textFacts(declaration, typePrefix, 'Tooltip', treatment));
      }
    }
    for (const setting of settingsOf(type, this.mod.program)) {
      if (setting.file === file) facts.push(...this.settingFacts(setting, typePrefix, treatment));
    }
    return mergeFacts(facts);
  }

  private settingFacts(setting: MemberScope, typePrefix: string, treatment: Treatment): FileFacts[] {
    const prefix = `${typePrefix}${setting.member.name}.`;
    const facts = [this.textFacts(setting, prefix, 'Label', treatment)];
    // An enum's value has only a label. Source: tModLoader, ConfigManager.cs, RegisterLocalizationKeysForEnumMembers.
    if (setting.type.keyword !== 'enum') facts.push(this.textFacts(setting, prefix, 'Tooltip', treatment));
    for (const header of this.stringsInAttribute(setting, 'Header')) {
      facts.push(headerFacts(setting.file, header, `${typePrefix}Headers.`, treatment));
    }
    return facts;
  }

  /**
   * Finds the key of one label or tooltip. `[LabelKey]` and `[TooltipKey]` replace the default key.
   * Source: tModLoader, ConfigManager.cs, GetConfigKey and GetAndValidate.
   */
  private textFacts(scope: TypeScope, prefix: string, suffix: Suffix, treatment: Treatment): FileFacts {
    const { file } = scope;
    const nameSpan = nameSpanOf(scope.member ?? scope.type);
    const [customKey] = this.stringsInAttribute(scope, `${suffix}Key`);
    if (!customKey) {
      const key = prefix + suffix;
      const implied = impliedReference(file.path, nameSpan, [key], treatment.labelLookup);
      return { references: [implied, ...this.argumentReferences(scope, suffix, key)], diagnostics: [] };
    }
    if (!customKey.value.startsWith(KEY_MARK)) {
      return { references: [], diagnostics: [badAttribute(customKey, 'This key must start with $.', treatment)] };
    }

    const key = customKey.value.slice(KEY_MARK.length);
    const atAttribute = fullKeyReference(file, customKey, treatment.labelLookup);
    const atName = { ...atAttribute, ...nameSpan, lookup: OPTIONAL_LOOKUP };
    return { references: [atAttribute, atName, ...this.argumentReferences(scope, suffix, key)], diagnostics: [] };
  }

  /** `[LabelArgs]` and `[TooltipArgs]` give values to the text of `key`, and a value may itself be a key. */
  private argumentReferences(scope: TypeScope, suffix: Suffix, key: string): Reference[] {
    const attributeName = `${suffix}Args`;
    const references: Reference[] = [];
    const formatting = formattingReference(scope, attributeName, key);
    if (formatting) references.push(formatting);
    for (const text of this.stringsInAttribute(scope, attributeName)) {
      if (text.value.startsWith(KEY_MARK))
        references.push(relativeKeyReference(scope.file, text, key, this.mod.catalog));
    }
    return references;
  }

  private stringsInAttribute(scope: TypeScope, attributeName: string): Text[] {
    const args = attributeOf(scope.member ?? scope.type, attributeName)?.args ?? [];
    return args.map(({ value }) => this.model.textOf(value, scope)).filter((text) => text !== undefined);
  }
}
