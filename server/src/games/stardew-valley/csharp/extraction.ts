// How a string in a mod's code becomes a key, a text and the C# that looks it up.

import { isStatic } from '../../../csharp/program/members';
import { stemOf } from '../../../text/paths';
import type { Call, CallSite, ExtractionRules, Hole, NamedHole } from '../../extractionRules';
import type { ModView } from '../../../mods/modView';
import { extractableInPatch } from '../contentPatcher/extraction';
import { tokensIn } from '../translation/tokens';
import type { BuilderSettings } from './builderSettings';
import { GeneratedClass, memberNameOf } from './generatedClass';
import { projectFilesOf } from './projectFiles';
import { isInModClass, tableInReach } from './tableInReach';

export const extraction: ExtractionRules = {
  keyFrom: (groups) => groups.map((words) => words.join('-').toLowerCase()).join('.'),
  textOf: (parts) => parts.map(textOfPart).join(''),
  valuesOf,
  callOf,
  isTooEarly,
  inData: extractableInPatch,
};

function textOfPart(part: string | NamedHole): string {
  if (typeof part === 'string') return part;
  return `{{${part.name}}}`;
}

/** Tokens have no formats, so the caller applies them. Source: SMAPI, Translation.cs, FormatText. */
function valueOf({ source, format }: Hole): string {
  if (!format) return source;
  return `$"{${source}${format}}"`;
}

/** The values go into one anonymous object, such as `new { qty = 2, who }`. */
function valuesOf(holes: readonly NamedHole[]): string[] {
  if (holes.length === 0) return [];
  const properties = holes.map((hole) => {
    const value = valueOf(hole);
    return value === hole.name ? value : `${hole.name} = ${value}`;
  });
  return [`new { ${properties.join(', ')} }`];
}

function callOf(key: string, holes: readonly NamedHole[], site: CallSite, mod: ModView): Call | undefined {
  const { settings } = new GeneratedClass(mod);
  if (settings.isUsed) return generatedMethodCall(key, holes, site, settings, mod);

  const table = tableInReach(site);
  if (!table) return undefined;
  const args = [JSON.stringify(key), ...valuesOf(holes)];
  // `Get` gives a Translation, which only converts to a string. Source: SMAPI, Translation.cs, operator string.
  const conversion = site.becomesString ? '' : '.ToString()';
  return { ...table, source: `${table.source}.Get(${args.join(', ')})${conversion}` };
}

function generatedMethodCall(
  key: string,
  holes: readonly NamedHole[],
  site: CallSite,
  { className, namespace }: BuilderSettings,
  mod: ModView,
): Call | undefined {
  // Each token of the text becomes a parameter, and there is no value for one that is typed out.
  // Source: ModTranslationClassBuilder, TranslationClassBuilder.cs, GetTokenNames.
  const hasTypedToken = site.parts.some((part) => typeof part === 'string' && tokensIn(part).length > 0);
  if (hasTypedToken) return undefined;

  const args = holes.map((hole) => `${hole.name}: ${valueOf(hole)}`);
  return {
    owner: { name: className, namespace: namespace ?? rootNamespaceFor(site, className, mod) },
    source: `${memberNameOf(key, className)}(${args.join(', ')})`,
  };
}

/**
 * The generated class is in the root namespace by default. Returns undefined if the file sees the class already.
 * Source: ModTranslationClassBuilder, TranslationClassBuilder.cs, GetRootNamespace.
 */
function rootNamespaceFor({ file }: CallSite, className: string, mod: ModView): string | undefined {
  const callsClassAlready = new RegExp(`(?<![\\w.])${className}\\.\\w+\\(`).test(file.text);
  if (callsClassAlready) return undefined;

  const projectName = stemOf(mod.layout.projectFiles[0] ?? '').replace(/[ -]/g, '_');
  const projectTexts = projectFilesOf(mod).map(({ text }) => text);
  const written = /<RootNamespace>\s*(.*?)\s*</.exec(projectTexts.join('\n'))?.[1] ?? projectName;
  const namespace = written.replace(/\$\(MSBuildProjectName\)/i, projectName);
  // Any other property in it is known only to the build.
  if (!/^[\w.]+$/.test(namespace)) return undefined;
  return namespace;
}

/**
 * SMAPI sets `Helper` after it has constructed the mod, and the mod hands it on later still.
 * Source: SMAPI, SCore.cs, TryLoadMod.
 */
function isTooEarly(site: CallSite): boolean {
  return site.runsAtCreation && (isStatic(site.member) || isInModClass(site));
}
