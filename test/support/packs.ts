import { dedent } from './fixture';

export const packManifest = (id = 'Quill.Fenmoor') =>
  `{ "Name": "Fenmoor", "Author": "Quill", "Version": "1.0.0", "Description": "Reeds.", "UniqueID": "${id}", "ContentPackFor": { "UniqueID": "Pathoschild.ContentPatcher" } }`;

/** A Content Patcher pack. `fields` are those of content.json after its Format, and start on line 2. */
export const pack = (fields, { format = '2.5.0', folder = '', id = undefined } = {}) =>
  `//- ${folder}manifest.json\n${packManifest(id)}\n//- ${folder}content.json\n{ "Format": "${format}",\n${dedent(fields)}}`;

/** A C# mod in the folder `code`, with these statements in its one method. */
export const codeMod = (statements) => `//- code/manifest.json
{ "Name": "Code", "Author": "Quill", "Version": "1.0.0", "Description": "Reeds.", "UniqueID": "Quill.Code", "EntryDll": "Code.dll" }
//- code/ModEntry.cs
class ModEntry { void Run() { ${statements} } }`;

/** A pack with these patches, the first on line 3. */
export const packOfPatches = (patches, options?) => pack(`"Changes": [\n${dedent(patches)}]`, options);
