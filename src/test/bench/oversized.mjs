// Writes the files for `bin/bench oversized`: packages that each have an AGENTS.md of 250 to 400 lines.
// usage: node oversized.mjs FOLDER PACKAGES
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const THINGS = `berth booking cabin cargo crew crossing deck fare freight gangway harbour invoice lane manifest
  mooring parcel passenger pilot quay refund roster route season shift tariff ticket tide timetable trailer voucher`.split(/\s+/);
const QUALITIES = `archived cancelled daily delayed draft expired foreign held inbound late merged nightly open outbound
  overdue paid partial pending priority rejected reserved seasonal shared signed split standby urgent weekly`.split(/\s+/);
const PARTS = 'cache client exporter gateway importer index journal mapper planner queue resolver scheduler store validator'.split(' ');
const VERBS = 'approve archive cancel compare export import merge price publish reconcile reserve split validate weigh'.split(' ');

/** The same numbers on every run, so that two runs measure the same files. */
let seed = 1;
function between(least, most) {
  seed = (seed * 48271) % 2147483647;
  return least + (seed % (most - least + 1));
}

const pick = (items) => items[between(0, items.length - 1)];
const some = (least, most, make) => Array.from({ length: between(least, most) }, (_, index) => make(index));
const capital = (word) => word[0].toUpperCase() + word.slice(1);
const thing = () => `${pick(QUALITIES)} ${pick(THINGS)}`;
const part = () => `${pick(THINGS)} ${pick(PARTS)}`;
const field = () => pick(QUALITIES) + capital(pick(THINGS));
const fence = (language, lines) => ['```' + language, ...lines, '```'];
const row = (cells) => `| ${cells.join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row);

const rule = () => pick([
  () => `- Never ${pick(VERBS)} the ${thing()} outside the ${part()}, since the ${part()} would miss it.`,
  () => `- Always ${pick(VERBS)} each ${thing()} before the ${part()} reads its ${pick(THINGS)}.`,
  () => `- Use the ${part()} to ${pick(VERBS)} any ${thing()}, and keep it under ${between(2, 90)} ms.`,
  () => `- Ask the ${pick(THINGS)} team before you change how the ${part()} treats the ${thing()}.`,
])();

const fact = () => pick([
  () => `The ${part()} hands each ${thing()} to the ${part()}, which keeps it for ${between(2, 60)} days.`,
  () => `When the ${thing()} arrives, the ${part()} looks up its ${pick(THINGS)} and tells the ${part()}.`,
  () => `Every ${thing()} belongs to one ${pick(THINGS)}, and the ${part()} is the only writer of both.`,
  () => `If the ${part()} is down, the ${thing()} waits in the ${part()} for up to ${between(2, 45)} minutes.`,
])();

const example = () => [
  `### ${capital(pick(VERBS))} the ${thing()}`, '', fact(), '',
  ...fence('ts', [
    `const result = await ${pick(PARTS)}.${pick(VERBS)}({`,
    ...some(5, 10, () => `  ${field()}: ${between(1, 999)},`),
    '});',
  ]), '',
];

const SECTIONS = {
  Commands: () => fence('sh', ['npm run build   # compile', 'npm test        # before each commit', 'npm run lint']),
  Rules: () => some(8, 14, rule),
  Layout: (modules) => modules.map((path) => `- \`${path}\` decides when to ${pick(VERBS)} the ${thing()}.`),
  Testing: () => some(4, 7, () => `- Test the ${part()} with a real ${pick(PARTS)} and at least one ${thing()}.`),
  Architecture: () => some(5, 8, () => [...some(2, 4, fact), '']).flat(),
  'API reference': () => table(['Method', 'Route', 'Answer'], some(22, 34, () =>
    [pick(['GET', 'POST', 'PUT']), `\`/v1/${pick(THINGS)}s/:id/${pick(VERBS)}\``, `The ${thing()}, from the ${part()}`])),
  'Data model': () => table(['Field', 'Type', 'Meaning'], some(18, 30, () =>
    [`\`${field()}\``, pick(['text', 'integer', 'date']), `Set by the ${part()} for each ${thing()}`])),
  Configuration: () => fence('yaml', some(5, 8, () =>
    [`${field()}:`, `  retries: ${between(1, 9)}`, `  timeout: ${between(10, 900)}`]).flat()),
  Examples: () => some(4, 6, example).flat(),
  Releasing: () => some(6, 10, (index) => `${index + 1}. ${capital(pick(VERBS))} the ${thing()} in staging, and watch the ${part()}.`),
  Troubleshooting: () => some(4, 7, () => [`### The ${part()} drops the ${thing()}`, '', ...some(2, 3, fact), '']).flat(),
  Glossary: () => some(10, 16, () => `- **${capital(thing())}**: what the ${part()} makes of the ${thing()}.`),
};

function guide(name, modules) {
  const sections = Object.entries(SECTIONS).map(([title, body]) => `## ${title}\n\n${body(modules).join('\n').trim()}\n`);
  const text = [`# ${name}\n\nThis service runs the ${part()} of a ferry line.\n`, ...sections].join('\n');
  const lines = text.split('\n').length - 1;
  return lines >= 250 && lines <= 400 ? text : guide(name, modules);
}

const [folder, packages] = process.argv.slice(2);
function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

const scripts = { build: 'tsc', test: 'vitest run', lint: 'eslint .' };
write('AGENTS.md', '# Ferries\n\n- Run `npm test` before you commit.\n');
write('package.json', JSON.stringify({ workspaces: ['packages/*'], scripts }));
for (let index = 0; index < Number(packages); index += 1) {
  const name = `${pick(THINGS)}-${index}`;
  const modules = [...new Set(some(5, 9, () => `src/${part().replace(' ', '-')}.ts`))];
  write(`packages/${name}/AGENTS.md`, guide(name, modules));
  write(`packages/${name}/package.json`, JSON.stringify({ name, scripts }));
  modules.forEach((path) => write(`packages/${name}/${path}`, `export const service = '${name}';\n`));
}
