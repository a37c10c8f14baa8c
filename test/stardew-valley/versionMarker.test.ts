import { test } from 'vitest';
import { expectDiagnostics } from '../support/fixture';

const event = (command) => `<PropertyGroup><PostBuildEvent>${command}</PostBuildEvent></PropertyGroup>`;
const target = (command) => `<Target Name="Stamp" AfterTargets="Build"><Exec Command="${command}" /></Target>`;

function check(version, build) {
  expectDiagnostics(`
    //- Stall/Stall.csproj
    <Project Sdk="Microsoft.NET.Sdk">${build}</Project>
    //- Stall/manifest.json
    { "Name": "Stall", "UniqueID": "Ann.Stall", "EntryDll": "Stall.dll", "Version": ${version} }
  `);
}

test.each([
  ['NEXT_RELEASE', event("sed -i 's/NEXT_RELEASE/$(Version)/' $(TargetDir)manifest.json")],
  ['{{version}}', target("stamp manifest.json '{{version}}' $(Version)")],
])('a step of the build replaces %s', (marker, build) => check(`"${marker}"`, build));

test.each([
  ['NEXT', ''],
  ['NEXT', target('echo NEXT')],
  ['NEXT', target('stamp manifest.json NEXT_RELEASE')],
  ['NEXT', '<PropertyGroup><Description>NEXT manifest</Description></PropertyGroup>'],
  ['v1.0', target('zip v1.0.zip manifest.json')],
  ['$(Version)', target('zip $(Version).zip manifest.json')],
  ['Version', target('zip $(Version).zip manifest.json')],
])('nothing replaces %s in: %s', (version, build) => check(`⟦error asset|"${version}"⟧`, build));
