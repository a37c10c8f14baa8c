import { filesOf } from './fixture';

/** Mods whose results rest on files that they do not own: ignored ones, project files, and each other's. */
export const TANGLED_MODS = filesOf(`
  //- mill/modinfo.json
  { "type": "code", "modid": "mill", "name": "Mill", "dependencies": { "grain": "" } }
  //- mill/.gitignore
  woods.json
  Scratch.cs
  //- mill/modlang.json
  { "usedKeys": ["spare"], "exclude": ["drafts"] }
  //- mill/Mill.csproj
  <Project Sdk="Microsoft.NET.Sdk"><ItemGroup>
    <Compile Remove="src/Old.cs" />
    <Compile Include="../common/Texts.cs" />
  </ItemGroup></Project>
  //- mill/assets/mill/lang/en.json
  {
    "block-sail-oak": "Oak sail",
    "turning": "Turning at {0}",
    "help": "<a href=\\"handbook://item-grain:wheat\\">Wheat</a>",
    "spare": "Spare"
  }
  //- mill/assets/game/worldproperties/woods.json
  { "code": "wood", "variants": [
    { "code": "oak" }
  ] }
  //- mill/assets/mill/blocktypes/sail.json
  {
    "code": "sail", "class": "Sail",
    "variantgroups": [{ "loadFromProperties": "woods" }],
    "creativeinventory": { "general": ["*"] }
  }
  //- mill/src/Sail.cs
  class Sail : Block {
    string Speed => Texts.Of("mill:turning", 3);
    string Load => Lang.Get("grain:" + Names.Sack);
  }
  //- mill/src/Names.cs
  class Names {
    public const string Sack = "sack";
  }
  //- mill/src/Old.cs
  class Old { string Text => Lang.Get("mill:old"); }
  //- mill/src/Scratch.cs
  class Scratch { string Text => Lang.Get("mill:scratch"); }
  //- mill/drafts/Draft.cs
  class Draft { string Text => Lang.Get("mill:draft"); }
  //- common/Texts.cs
  static class Texts {
    public static string Of(string key, object value) => Lang.Get(key, value);
    public static string Sack => Lang.Get("grain:sack");
  }
  //- grain/modinfo.json
  { "type": "code", "modid": "grain", "name": "Grain" }
  //- grain/Grain.csproj
  <Project Sdk="Microsoft.NET.Sdk"><ItemGroup>
    <Compile Include="../common/Texts.cs" />
  </ItemGroup></Project>
  //- grain/Field.cs
  class Field { string Text => Texts.Of("mill:turning", 1); }
  //- grain/assets/grain/lang/en.json
  {
    "item-wheat": "Wheat",
    "sack": "Sack"
  }
  //- grain/assets/grain/itemtypes/wheat.json
  { "code": "wheat", "creativeinventory": { "general": ["*"] } }
  //- grain/assets/grain/patches/wheat.json
  [{ "op": "replace", "file": "grain:itemtypes/wheat.json", "path": "/code", "value": "wheat" }]
`);
