import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rewritesAt } from '../../server/src/features/rewrites';
import { fileFormat } from '../../server/src/games/stardew-valley/translation/langFile';
import { fieldOf, itemsOf } from '../../server/src/syntax/tree';
import { Project } from '../support/fixture';
import { packOfPatches } from '../support/packs';

const projectOf = (written, target = 'Data/Events/Mountain', key = 'row') =>
  new Project(
    packOfPatches(`{ "Action": "EditData", "Target": "${target}", "Entries": {\n  "‸${key}": ${written} } }`),
  );

const fileOf = (project) => project.workspace.read(project.cursor.path);
const actionsOf = (project) => rewritesAt(project.mod, fileOf(project), project.cursor.start);
const titlesOf = (project) => actionsOf(project).map(({ title }) => title);

function rewrite(project, title) {
  const action = actionsOf(project).find((candidate) => title.test(candidate.title));
  return project.apply(action?.changes() ?? []).text('content.json');
}

function scriptOf(project) {
  const [patch] = itemsOf(fieldOf(fileFormat.parse(project.text('content.json')).root, 'Changes'));
  return String(fieldOf(fieldOf(patch, 'Entries'), 'row').value);
}

/** What the game runs, worked out another way than the product does. */
function commandsOf(script) {
  const filled = script
    .replace(/\$\{([^^]*)\^[^}]*\}\$/g, '$1')
    .replace(/\{\{.*?\}\}|\[.*?\]/gs, (token) => btoa(token));
  const commands = filled.match(/(\\"|"(\\"|[^"])*("|$)|[^/])+/g) ?? [];
  return commands.map((command) => command.trim()).filter(Boolean);
}

describe('one command a line', () => {
  it('breaks the lines and joins them again', () => {
    const project = projectOf('"pause 5/ speak Robin \\"Oak/pine\\"/quickQuestion #Go(break)halt\\\\halt//end/"');
    expect(titlesOf(project)).toEqual(['Put each command on a line of its own (the file becomes Mod JSON)']);
    expect(rewrite(project, /each/)).toContain(
      '"pause 5/\n    speak Robin \\"Oak/pine\\"/\n    quickQuestion #Go(break)halt\\\\halt//\n    end/"',
    );
    expect(project.diagnostics('content.json')).toEqual([]);
    expect(titlesOf(project)).toEqual(['Put all commands on one line']);
    expect(rewrite(project, /one line/)).toContain('"pause 5/speak Robin \\"Oak/pine\\"/quickQuestion');
  });

  it('keeps the kind of line break, and says nothing of Mod JSON in a file that is that already', () => {
    const project = projectOf("'halt/end'");
    project.save('content.json', project.text('content.json').replaceAll('\n', '\r\n'));
    project.cursor.start = project.text('content.json').indexOf('halt');
    expect(titlesOf(project)).toEqual(['Put each command on a line of its own']);
    expect(rewrite(project, /each/)).toContain("'halt/\r\n    end'");
  });

  it('is not offered for a script that lacks a quote, nor for what is no script', () => {
    expect(titlesOf(projectOf('"halt/speak Robin \\"Hi/end"'))).toEqual([]);
    expect(titlesOf(projectOf('"Oak/pine"', 'Data/Festivals/spring13', 'Robin'))).toEqual([]);
    expect(titlesOf(projectOf('"halt/end"', 'Data/Festivals/spring13', 'mainEvent'))).toHaveLength(1);
  });

  it('never changes what the game runs', () => {
    // prettier-ignore
    const pieces = [
      '/', '/', '/', ' ', '\n', '\t', '"', '"a / b"', '\\"', '\\', 'pause 5', 'é', '--', '(break)', '{{Random: a/b, "c"}}',
      '${a/ b^c}$', ' [LocalizedText a/b:c] ',
    ];
    let changed = 0;
    const scripts = fc.string({ unit: fc.constantFrom(...pieces), minLength: 6, maxLength: 20 });
    const keepsCommands = fc.property(scripts, (script) => {
      const project = projectOf(JSON.stringify(script));
      for (const title of [/each/, /one line/]) {
        rewrite(project, title);
        expect(commandsOf(scriptOf(project)), JSON.stringify(script)).toEqual(commandsOf(script));
        if (scriptOf(project) !== script) changed++;
      }
    });
    fc.assert(keepsCommands, { seed: 1, numRuns: 300 });
    expect(changed).toBeGreaterThan(200);
  });
});
